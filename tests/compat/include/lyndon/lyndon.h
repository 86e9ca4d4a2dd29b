/* The C interface of liblyndon. See liblyndon(3).
 *
 * Every function that returns int returns LYNDON_OK or another lyndon_status. None asks for a
 * sentinel or padding, and each may be called from several threads at once. A buffer may be NULL
 * where its length is 0. `threads` is an upper bound; 0 uses every processor. */
#ifndef LYNDON_LYNDON_H
#define LYNDON_LYNDON_H

/* NOLINTBEGIN(modernize-*): this header is C. */
#include <stddef.h>
#include <stdint.h>

#include "lyndon/export.h"

#ifdef __cplusplus
extern "C" {
#endif

enum lyndon_status {
  LYNDON_OK = 0,
  LYNDON_INVALID_ARGUMENT = 1,
  LYNDON_TOO_LONG = 2, /* the text is too long for results of this width */
  LYNDON_OUT_OF_MEMORY = 3,
  LYNDON_STOPPED = 4, /* a callback asked for it */
  LYNDON_FAILED = 5
};

/* A sentence for a status, and the library's version. Both strings are static. */
LYNDON_API const char* lyndon_strerror(int status);
LYNDON_API const char* lyndon_version(void);

/* Fills out[0..n) with the Lyndon array. For 32-bit results n is below 2^32. */
LYNDON_API int lyndon_array_u32(const uint8_t* text, size_t n, uint32_t* out, unsigned threads);
LYNDON_API int lyndon_array_u64(const uint8_t* text, size_t n, uint64_t* out, unsigned threads);

/* A string and the order of its alphabet. With only the first two fields set, and the others
 * zero, it is a string of bytes in their natural order. */
typedef struct lyndon_text {
  const void* symbols;
  size_t length;
  unsigned width;       /* bytes a symbol: 1, 2, 4 or 8; 0 means 1 */
  int is_signed;        /* whether symbols are signed integers */
  const int64_t* first; /* these symbols come first in the order, and the rest by value */
  size_t first_count;
  int reverse; /* whether that order is turned upside down */
} lyndon_text;

enum lyndon_algorithm {
  LYNDON_AUTO = 0,
  LYNDON_MAXLYN = 1,
  LYNDON_RDUVAL = 2,
  LYNDON_NSVISA = 3,
  LYNDON_NPNSV = 4,
  LYNDON_PNSV = 5,
  LYNDON_DBF = 6
};

/* Positions count from 1; nss is n + 1 and pss is 0 where there is no smaller suffix. */
enum lyndon_values {
  LYNDON_LENGTH = 0,
  LYNDON_END = 1,
  LYNDON_NSS = 2,
  LYNDON_PSS = 3,
  LYNDON_INVERSE = 4, /* the length of the longest inverse Lyndon word */
  LYNDON_SA = 5,      /* the suffix array, by LYNDON_AUTO or LYNDON_NSVISA */
  LYNDON_ISA = 6      /* its inverse */
};

/* Fills out[0..text->length) with these lyndon_values, by this lyndon_algorithm. */
LYNDON_API int lyndon_text_array_u32(const lyndon_text* text, int algorithm, int values,
                                     uint32_t* out, unsigned threads);
LYNDON_API int lyndon_text_array_u64(const lyndon_text* text, int algorithm, int values,
                                     uint64_t* out, unsigned threads);

/* The Lyndon array in 2.3 bits a symbol. It does not keep the text. */
typedef struct lyndon_compact lyndon_compact;

/* Sets *out to a new one, which lyndon_compact_free releases. That function ignores NULL. */
LYNDON_API int lyndon_compact_new(const lyndon_text* text, unsigned threads, lyndon_compact** out);
LYNDON_API void lyndon_compact_free(lyndon_compact* array);

/* The length of its text, and the memory that it holds; 0 for NULL. */
LYNDON_API size_t lyndon_compact_size(const lyndon_compact* array);
LYNDON_API size_t lyndon_compact_bytes(const lyndon_compact* array);

/* Each sets *out to the answer for position i, which is below the size. Here positions count from
 * 0; nss is the size and pss is SIZE_MAX where there is no smaller suffix. */
LYNDON_API int lyndon_compact_length(const lyndon_compact* array, size_t i, size_t* out);
LYNDON_API int lyndon_compact_nss(const lyndon_compact* array, size_t i, size_t* out);
LYNDON_API int lyndon_compact_pss(const lyndon_compact* array, size_t i, size_t* out);

enum lyndon_factorization { LYNDON_CFL = 0, LYNDON_ICFL = 1, LYNDON_CFL_ICFL = 2 };

/* Callbacks get positions [start, end), counted from 0, in order and on the calling thread. They
 * return 0 to go on. */
typedef int (*lyndon_factor_callback)(size_t start, size_t end, void* context);
typedef int (*lyndon_run_callback)(size_t start, size_t end, size_t period, void* context);

/* Reports each factor of this lyndon_factorization. Only LYNDON_CFL_ICFL reads `split`, and
 * `both_strands` needs a text of bytes. */
LYNDON_API int lyndon_factorize(const lyndon_text* text, int kind, size_t split, int both_strands,
                                lyndon_factor_callback visit, void* context);

/* Sets *start to the first position at which the least rotation starts. */
LYNDON_API int lyndon_least_rotation(const lyndon_text* text, size_t* start);

typedef struct lyndon_rotation {
  size_t offset;  /* where it first starts, on its own strand */
  int is_reverse; /* that strand is the reverse complement */
  size_t period;  /* the length of the shortest word of which the text is a power */
} lyndon_rotation;

/* The least rotation; with `both_strands`, that of the reverse complement if it is less. */
LYNDON_API int lyndon_canonical_rotation(const lyndon_text* text, int both_strands,
                                         lyndon_rotation* out);

/* The bijective Burrows-Wheeler transform, and its inverse. `out` has room for as many symbols as
 * the text, of the same width, and may be the text itself. */
LYNDON_API int lyndon_bwt(const lyndon_text* text, void* out);
LYNDON_API int lyndon_inverse_bwt(const lyndon_text* text, void* out);

/* The extended transform of `count` words, which stand in the text one after another. `ends` says
 * where each ends. */
LYNDON_API int lyndon_extended_bwt(const lyndon_text* words, const size_t* ends, size_t count,
                                   void* out);

/* The standard bracketing: opens[i] brackets stand before symbol i, and closes[i] after it. */
LYNDON_API int lyndon_standard_bracketing(const lyndon_text* text, uint64_t* opens,
                                          uint64_t* closes);

typedef struct lyndon_period_copies {
  size_t period;
  double min_copies;
} lyndon_period_copies;

/* Which runs are wanted. Bounds are inclusive, and a field left at zero drops nothing. */
typedef struct lyndon_run_filter {
  size_t min_period;
  size_t max_period;
  size_t min_length;
  double min_copies;
  const lyndon_period_copies* periods; /* if any, only these periods are wanted */
  size_t period_count;
  const int64_t* exclude; /* runs that contain one of these symbols are dropped */
  size_t exclude_count;
} lyndon_run_filter;

/* Reports each run, by start and then period. `filter` may be NULL. */
LYNDON_API int lyndon_runs(const lyndon_text* text, const lyndon_run_filter* filter,
                           unsigned threads, lyndon_run_callback visit, void* context);

/* Scores for approximate repeats. A field left at zero takes its default: 2, 7, 7 and 50. */
typedef struct lyndon_scoring {
  int match; /* these three are at most 100 */
  int mismatch;
  int gap;
  int64_t min_score;
} lyndon_scoring;

/* Which repeats are wanted; lyndon/repeats.hpp has the details. All zero, they are the runs. */
typedef struct lyndon_repeat_options {
  /* With a scoring, a min_copies of 0 means 1.9, and a max_period of 0 means 2000. */
  lyndon_run_filter filter;
  const lyndon_scoring* scoring; /* if not NULL, repeats are approximate; needs a text of bytes */
  const lyndon_text* motifs;     /* if any, the unit has to be one of these, turned or reversed */
  size_t motif_count;
  int outermost;
  int circular;
} lyndon_repeat_options;

typedef struct lyndon_repeat {
  size_t start;
  size_t end;
  size_t period;
  const void* unit; /* `period` symbols like the text's, until the callback returns */
  int64_t score;    /* 0 for an exact repeat */
  size_t matches;
  size_t columns; /* of the alignment to the unit */
} lyndon_repeat;

typedef int (*lyndon_repeat_callback)(const lyndon_repeat* repeat, void* context);

/* Reports each tandem repeat, by start and then period. `options` may be NULL. */
LYNDON_API int lyndon_repeats(const lyndon_text* text, const lyndon_repeat_options* options,
                              unsigned threads, lyndon_repeat_callback visit, void* context);

/* Further settings for approximate repeats. A field left at zero takes its default. */
typedef struct lyndon_search_options {
  /* If any, the repeats are those of these units, however far they have diverged. Each is a text of
   * bytes, and not empty. Then a NULL scoring means the default scores, and a max_period of 0 drops
   * nothing. */
  const lyndon_text* align;
  size_t align_count;
  /* If above 0, keeps only repeats so strong that a million random symbols would give at most about
   * this many. It needs a scoring or units, and may not be negative. */
  double max_chance;
} lyndon_search_options;

typedef struct lyndon_search_result {
  lyndon_repeat repeat;
  size_t unit_index; /* in `align`, of the unit that the repeat aligns to; SIZE_MAX with no units */
  int is_reverse;    /* the repeat aligns to the reverse complement of that unit */
} lyndon_search_result;

typedef int (*lyndon_search_callback)(const lyndon_search_result* result, void* context);

/* lyndon_repeats with those settings. `options` and `search` may be NULL. */
LYNDON_API int lyndon_search_repeats(const lyndon_text* text, const lyndon_repeat_options* options,
                                     const lyndon_search_options* search, unsigned threads,
                                     lyndon_search_callback visit, void* context);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
