/* A C program written for 1.2.0. It calls every new function, and sets every new field. */
#undef NDEBUG
#include <assert.h>

#include "lyndon/lyndon.h"

static int keep(const lyndon_search_result* result, void* context) {
  *(lyndon_search_result*)context = *result;
  return 0;
}

int main(void) {
  const lyndon_text text = {.symbols = "GGCCCTAACCCTAACCCTAACCCTAACCCTAAGG", .length = 34};
  const lyndon_text units[2] = {{.symbols = "CAG", .length = 3},
                                {.symbols = "TTAGGG", .length = 6}};
  const lyndon_search_options search = {.align = units, .align_count = 2, .max_chance = 1000};
  lyndon_search_result found = {.unit_index = 0};
  assert(lyndon_search_repeats(&text, NULL, &search, 1, keep, &found) == LYNDON_OK);
  assert(found.repeat.start == 2 && found.repeat.end == 32 && found.repeat.score == 60);
  assert(found.unit_index == 1 && found.is_reverse);
  return 0;
}
