/* A C program written for 1.3.0. It calls every new function. */
#undef NDEBUG
#include <assert.h>
#include <string.h>

#include "lyndon/lyndon.h"

static int append(const uint8_t* word, size_t length, void* context) {
  strncat((char*)context, (const char*)word, length);
  return 0;
}

int main(void) {
  char words[16] = "";
  assert(lyndon_words(4, (const uint8_t*)"ab", 2, append, words) == LYNDON_OK);
  assert(strcmp(words, "aaabaabbabbb") == 0);

  const lyndon_text text = {.symbols = "aba", .length = 3};
  uint32_t lengths[3];
  assert(lyndon_text_array_u32(&text, LYNDON_PNSV_PRINTED, LYNDON_LENGTH, lengths, 1) == LYNDON_OK);
  assert(lengths[0] == 2 && lengths[1] == 1 && lengths[2] == 1);

  lyndon_scoring scoring;
  lyndon_repeat_options options;
  lyndon_search_options search;
  assert(lyndon_sensitive_options(&scoring, &options, &search) == LYNDON_OK);
  assert(options.scoring == &scoring && scoring.mismatch == 3 && scoring.gap == 5);
  assert(options.filter.max_period == 50000 && search.max_chance == 0.15);
  return 0;
}
