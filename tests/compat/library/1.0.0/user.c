/* A C program written for 1.0.0. It calls every function, and sets every field. */
#include <stdio.h>
#include <string.h>

#include "lyndon/lyndon.h"

static int failures = 0;

static void check(int holds, int line) {
  if (holds) return;
  fprintf(stderr, "%s:%d: the check fails\n", __FILE__, line);
  ++failures;
}

#define CHECK(condition) check(condition, __LINE__)
#define HOLDS(array, type, ...) \
  (memcmp(array, (type[]){__VA_ARGS__}, sizeof((type[]){__VA_ARGS__})) == 0)

static lyndon_text text_of(const char* string) {
  const lyndon_text text = {.symbols = string, .length = strlen(string)};
  return text;
}

/* The callbacks append to a string of this size. */
enum { kRoom = 200 };

static int note_factor(size_t start, size_t end, void* context) {
  const size_t used = strlen(context);
  snprintf((char*)context + used, kRoom - used, "%zu-%zu ", start, end);
  return 0;
}

static int note_run(size_t start, size_t end, size_t period, void* context) {
  const size_t used = strlen(context);
  snprintf((char*)context + used, kRoom - used, "%zu-%zu/%zu ", start, end, period);
  return 0;
}

static int stop_at_factor(size_t start, size_t end, void* context) {
  return !note_factor(start, end, context);
}

static int stop_at_run(size_t start, size_t end, size_t period, void* context) {
  return !note_run(start, end, period, context);
}

static int has_factors(const char* string, int kind, size_t split, int both, const char* wanted) {
  const lyndon_text text = text_of(string);
  char found[kRoom] = "";
  return lyndon_factorize(&text, kind, split, both, note_factor, found) == LYNDON_OK &&
         strcmp(found, wanted) == 0;
}

static int mississippi_has(const lyndon_run_filter* filter, const char* wanted) {
  const lyndon_text text = text_of("mississippi");
  char found[kRoom] = "";
  return lyndon_runs(&text, filter, 2, note_run, found) == LYNDON_OK && strcmp(found, wanted) == 0;
}

static void check_arrays(void) {
  const lyndon_text banana = text_of("banana");
  uint32_t narrow[6];
  uint64_t wide[6];
  CHECK(lyndon_array_u32(banana.symbols, 6, narrow, 1) == LYNDON_OK);
  CHECK(HOLDS(narrow, uint32_t, 1, 2, 1, 2, 1, 1));
  CHECK(lyndon_array_u64(banana.symbols, 6, wide, 0) == LYNDON_OK);
  CHECK(HOLDS(wide, uint64_t, 1, 2, 1, 2, 1, 1));
  for (int algorithm = LYNDON_AUTO; algorithm <= LYNDON_DBF; ++algorithm) {
    CHECK(lyndon_text_array_u32(&banana, algorithm, LYNDON_END, narrow, 1) == LYNDON_OK);
    CHECK(HOLDS(narrow, uint32_t, 1, 3, 3, 5, 5, 6));
    CHECK(lyndon_text_array_u32(&banana, algorithm, LYNDON_NSS, narrow, 1) == LYNDON_OK);
    CHECK(HOLDS(narrow, uint32_t, 2, 4, 4, 6, 6, 7));
    CHECK(lyndon_text_array_u64(&banana, algorithm, LYNDON_PSS, wide, 1) == LYNDON_OK);
    CHECK(HOLDS(wide, uint64_t, 0, 0, 2, 0, 4, 0));
  }
}

static int has_lengths(const lyndon_text* text, uint32_t a, uint32_t b, uint32_t c) {
  uint32_t found[3];
  return lyndon_text_array_u32(text, LYNDON_AUTO, LYNDON_LENGTH, found, 1) == LYNDON_OK &&
         HOLDS(found, uint32_t, a, b, c);
}

static void check_symbols_and_orders(void) {
  const int16_t symbols[] = {-1, 300, 2};
  const int64_t first[] = {2};
  lyndon_text text = {symbols, 3, 2, 1, NULL, 0, 0};
  CHECK(has_lengths(&text, 3, 1, 1));
  text.is_signed = 0;
  CHECK(has_lengths(&text, 1, 1, 1));
  text.reverse = 1;
  CHECK(has_lengths(&text, 3, 2, 1));
  text = (lyndon_text){symbols, 3, 2, 1, first, 1, 0};
  CHECK(has_lengths(&text, 2, 1, 1));
}

static void check_factors(void) {
  const lyndon_text banana = text_of("banana");
  const lyndon_text word = text_of("aabab");
  size_t start = 0;
  uint64_t opens[5];
  uint64_t closes[5];
  CHECK(has_factors("banana", LYNDON_CFL, 0, 0, "0-1 1-3 3-5 5-6 "));
  CHECK(has_factors("dabadabdabdadac", LYNDON_ICFL, 0, 0, "0-4 4-10 10-15 "));
  CHECK(has_factors("abc", LYNDON_CFL_ICFL, 3, 0, "0-3 "));
  CHECK(has_factors("abc", LYNDON_CFL_ICFL, 2, 0, "0-1 1-2 2-3 "));
  CHECK(has_factors("AGC", LYNDON_CFL, 0, 1, "0-2 2-3 "));
  CHECK(lyndon_least_rotation(&banana, &start) == LYNDON_OK && start == 5);
  CHECK(lyndon_standard_bracketing(&word, opens, closes) == LYNDON_OK); /* [[a[ab]][ab]] */
  CHECK(HOLDS(opens, uint64_t, 2, 1, 0, 1, 0) && HOLDS(closes, uint64_t, 0, 0, 2, 0, 2));
}

static void check_runs(void) {
  const lyndon_period_copies periods[] = {{1, 3}, {3, 2}};
  const int64_t exclude[] = {'s'};
  CHECK(mississippi_has(NULL, "1-8/3 2-4/1 5-7/1 8-10/1 "));
  CHECK(mississippi_has(&(lyndon_run_filter){0}, "1-8/3 2-4/1 5-7/1 8-10/1 "));
  CHECK(mississippi_has(&(lyndon_run_filter){.min_period = 2}, "1-8/3 "));
  CHECK(mississippi_has(&(lyndon_run_filter){.max_period = 2}, "2-4/1 5-7/1 8-10/1 "));
  CHECK(mississippi_has(&(lyndon_run_filter){.min_length = 7}, "1-8/3 "));
  CHECK(mississippi_has(&(lyndon_run_filter){.min_copies = 2.25}, "1-8/3 "));
  CHECK(mississippi_has(&(lyndon_run_filter){.periods = periods, .period_count = 2}, "1-8/3 "));
  CHECK(mississippi_has(&(lyndon_run_filter){.exclude = exclude, .exclude_count = 1}, "8-10/1 "));
}

static void check_statuses(void) {
  const lyndon_text text = text_of("mississippi");
  uint32_t out[11];
  char found[kRoom] = "";
  CHECK(lyndon_array_u32(NULL, 0, NULL, 1) == LYNDON_OK);
  CHECK(lyndon_array_u32(NULL, 11, out, 1) == LYNDON_INVALID_ARGUMENT);
  CHECK(lyndon_text_array_u32(&text, -1, LYNDON_LENGTH, out, 1) == LYNDON_INVALID_ARGUMENT);
  CHECK(lyndon_array_u32(text.symbols, (size_t)1 << 32, out, 1) == LYNDON_TOO_LONG);
  CHECK(lyndon_factorize(&text, LYNDON_CFL, 0, 0, stop_at_factor, found) == LYNDON_STOPPED);
  CHECK(lyndon_runs(&text, NULL, 1, stop_at_run, found) == LYNDON_STOPPED);
  CHECK(strcmp(found, "0-1 1-8/3 ") == 0);
  CHECK(strcmp(lyndon_strerror(LYNDON_OK), "success") == 0);
  CHECK(strcmp(lyndon_strerror(LYNDON_OUT_OF_MEMORY), "out of memory") == 0);
  CHECK(strcmp(lyndon_strerror(LYNDON_FAILED), "unexpected failure") == 0);
  CHECK(strspn(lyndon_version(), "0123456789.") >= strlen("1.0.0"));
}

int main(void) {
  check_arrays();
  check_symbols_and_orders();
  check_factors();
  check_runs();
  check_statuses();
  return failures > 0;
}
