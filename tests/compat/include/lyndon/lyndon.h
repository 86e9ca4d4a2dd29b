/* The C interface of liblyndon. See liblyndon(3).
 *
 * Every function that returns int returns LYNDON_OK or another lyndon_status. No function needs a
 * sentinel or padding, and each may be called from several threads at once. A buffer may be NULL
 * where its length is 0. `threads` is the most threads to use; 0 means every processor. */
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
  LYNDON_STOPPED = 4, /* a callback returned non-zero to stop the work */
  LYNDON_FAILED = 5
};

/* These return a message for a status, and the library's version. Both strings are static. */
LYNDON_API const char* lyndon_strerror(int status);
LYNDON_API const char* lyndon_version(void);

/* Fills out[0..n) with the Lyndon array. For 32-bit results, n has to be below 2^32. */
LYNDON_API int lyndon_array_u32(const uint8_t* text, size_t n, uint32_t* out, unsigned threads);
LYNDON_API int lyndon_array_u64(const uint8_t* text, size_t n, uint64_t* out, unsigned threads);

/* A string and the order of its alphabet. With only the first two fields set, and the others
 * zero, it is a string of bytes in their natural order. */
typedef struct lyndon_text {
  const void* symbols;
  size_t length;
  unsigned width;       /* a symbol has 1, 2, 4 or 8 bytes; 0 means 1 */
  int is_signed;        /* whether symbols are signed integers */
  const int64_t* first; /* lists the smallest symbols, in order; all others follow by value */
  size_t first_count;
  int reverse; /* whether the whole order, `first` included, is reversed */
} lyndon_text;

enum lyndon_algorithm {
  LYNDON_AUTO = 0,
  LYNDON_MAXLYN = 1,
  LYNDON_RDUVAL = 2,
  LYNDON_NSVISA = 3,
  LYNDON_NPNSV = 4,
  LYNDON_PNSV = 5,
  LYNDON_DBF = 6,
  LYNDON_PNSV_PRINTED = 7
};

/* What an array holds for each position of a text of n symbols. LENGTH and END are the length and
 * the last position of the longest Lyndon word that starts there. NSS and PSS are the starts of the
 * next and the previous smaller suffix, or n + 1 and 0 if there is none. Positions count from 1. */
enum lyndon_values {
  LYNDON_LENGTH = 0,
  LYNDON_END = 1,
  LYNDON_NSS = 2,
  LYNDON_PSS = 3,
  LYNDON_INVERSE = 4, /* the length of the longest inverse Lyndon word */
  LYNDON_SA = 5,      /* the suffix array; needs LYNDON_AUTO or LYNDON_NSVISA */
  LYNDON_ISA = 6      /* the inverse suffix array; needs LYNDON_AUTO or LYNDON_NSVISA */
};

/* Fills out[0..text->length). `values` is a lyndon_values that says what to compute, and
 * `algorithm` is a lyndon_algorithm. */
LYNDON_API int lyndon_text_array_u32(const lyndon_text* text, int algorithm, int values,
                                     uint32_t* out, unsigned threads);
LYNDON_API int lyndon_text_array_u64(const lyndon_text* text, int algorithm, int values,
                                     uint64_t* out, unsigned threads);

/* A compact form of the Lyndon array, in 2.3 bits per symbol. It keeps no reference to the text. */
typedef struct lyndon_compact lyndon_compact;

/* Sets *out to a new compact array. lyndon_compact_free releases it, and ignores NULL. */
LYNDON_API int lyndon_compact_new(const lyndon_text* text, unsigned threads, lyndon_compact** out);
LYNDON_API void lyndon_compact_free(lyndon_compact* array);

/* The length of the array's text, and the bytes that the array takes; 0 for NULL. */
LYNDON_API size_t lyndon_compact_size(const lyndon_compact* array);
LYNDON_API size_t lyndon_compact_bytes(const lyndon_compact* array);

/* For a position i below the text's length, these set *out to the length of the longest Lyndon word
 * at i, the start of the next smaller suffix (the text's length if there is none), and the start of
 * the previous smaller suffix (SIZE_MAX if there is none). Here positions count from 0. */
LYNDON_API int lyndon_compact_length(const lyndon_compact* array, size_t i, size_t* out);
LYNDON_API int lyndon_compact_nss(const lyndon_compact* array, size_t i, size_t* out);
LYNDON_API int lyndon_compact_pss(const lyndon_compact* array, size_t i, size_t* out);

enum lyndon_factorization { LYNDON_CFL = 0, LYNDON_ICFL = 1, LYNDON_CFL_ICFL = 2 };

/* A callback gets the interval [start, end), counted from 0. Calls come in order of start, on the
 * calling thread. A callback returns 0 to go on, and anything else to stop. */
typedef int (*lyndon_factor_callback)(size_t start, size_t end, void* context);
typedef int (*lyndon_run_callback)(size_t start, size_t end, size_t period, void* context);

/* Reports each factor of the text. `kind` is a lyndon_factorization. LYNDON_CFL_ICFL cuts again
 * each Lyndon factor longer than `split`; the other kinds ignore `split`. `both_strands` adds the
 * factor boundaries of the reverse complement, and needs a text of bytes. See lyndon/factor.hpp. */
LYNDON_API int lyndon_factorize(const lyndon_text* text, int kind, size_t split, int both_strands,
                                lyndon_factor_callback visit, void* context);

/* lyndon_words reports each Lyndon word of `length` bytes, in lexicographic order.
 * alphabet[0..count) lists the bytes from smallest to greatest, and must not be empty or repeat a
 * byte. The word is valid until the callback returns. */
typedef int (*lyndon_word_callback)(const uint8_t* word, size_t length, void* context);
LYNDON_API int lyndon_words(size_t length, const uint8_t* alphabet, size_t count,
                            lyndon_word_callback visit, void* context);

/* Sets *start to the first position at which the least rotation starts. */
LYNDON_API int lyndon_least_rotation(const lyndon_text* text, size_t* start);

typedef struct lyndon_rotation {
  size_t offset;  /* where the rotation first starts in the text, or in its reverse complement */
  int is_reverse; /* whether this is a rotation of the reverse complement */
  size_t period;  /* the length of the shortest word of which the text is a power */
} lyndon_rotation;

/* Sets *out to the least rotation of the text. With `both_strands`, which needs a text of bytes,
 * the rotations of the reverse complement count too. */
LYNDON_API int lyndon_canonical_rotation(const lyndon_text* text, int both_strands,
                                         lyndon_rotation* out);

/* The bijective Burrows-Wheeler transform, and its inverse. `out` has room for as many symbols as
 * the text, of the same width, and may be the text itself. */
LYNDON_API int lyndon_bwt(const lyndon_text* text, void* out);
LYNDON_API int lyndon_inverse_bwt(const lyndon_text* text, void* out);

/* The extended Burrows-Wheeler transform of `count` words. `words` is their concatenation, and
 * `ends` has the position just after each word. */
LYNDON_API int lyndon_extended_bwt(const lyndon_text* words, const size_t* ends, size_t count,
                                   void* out);

/* The standard bracketing of each Lyndon factor: opens[i] brackets open before symbol i, and
 * closes[i] brackets close after it. */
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
  const lyndon_period_copies* periods; /* if any periods are given, only they are wanted */
  size_t period_count;
  const int64_t* exclude; /* runs that contain one of these symbols are dropped */
  size_t exclude_count;
} lyndon_run_filter;

/* Reports each run, by start and then period. `filter` may be NULL. */
LYNDON_API int lyndon_runs(const lyndon_text* text, const lyndon_run_filter* filter,
                           unsigned threads, lyndon_run_callback visit, void* context);

/* Scores for approximate repeats. `match` is added for each match; `mismatch` and `gap` are
 * subtracted for each mismatch and each symbol of a gap. A field left at zero takes its default: in
 * order, 2, 7, 7 and 50. */
typedef struct lyndon_scoring {
  int match; /* match, mismatch and gap are at most 100 */
  int mismatch;
  int gap;
  int64_t min_score;
} lyndon_scoring;

/* Which repeats are wanted; lyndon/repeats.hpp has the details. If every field is zero, the repeats
 * are the exact runs. */
typedef struct lyndon_repeat_options {
  /* With a scoring, a min_copies of 0 means 1.9, and a max_period of 0 means 2000. */
  lyndon_run_filter filter;
  const lyndon_scoring* scoring; /* if not NULL, repeats are approximate; needs a text of bytes */
  /* If any motifs are given, a repeat's unit (the word that is repeated) has to be a rotation of a
   * motif or, in nucleotides, of a motif's reverse complement. */
  const lyndon_text* motifs;
  size_t motif_count;
  int outermost;
  int circular;
} lyndon_repeat_options;

typedef struct lyndon_repeat {
  size_t start;
  size_t end;
  size_t period;
  const void* unit; /* the unit has `period` symbols, and is valid until the callback returns */
  int64_t score;    /* the score is 0 for an exact repeat */
  size_t matches;
  size_t columns; /* the length of the alignment to the unit, gaps included */
} lyndon_repeat;

typedef int (*lyndon_repeat_callback)(const lyndon_repeat* repeat, void* context);

/* Reports each tandem repeat, by start and then period. `options` may be NULL. */
LYNDON_API int lyndon_repeats(const lyndon_text* text, const lyndon_repeat_options* options,
                              unsigned threads, lyndon_repeat_callback visit, void* context);

/* Further settings for approximate repeats. A field left at zero takes its default. */
typedef struct lyndon_search_options {
  /* If any units are given here, only repeats of these units are sought, and with no heuristic.
   * Each unit is a non-empty text of bytes. In lyndon_repeat_options, a NULL scoring then means the
   * default scores, and a max_period of 0 means no limit. */
  const lyndon_text* align;
  size_t align_count;
  /* If above 0, a bound on the E-value: a repeat is kept only if a million random symbols would
   * give at most about this many repeats as strong. The bound needs a scoring or `align`, and must
   * not be negative. */
  double max_chance;
} lyndon_search_options;

typedef struct lyndon_search_result {
  lyndon_repeat repeat;
  /* The index in `align` of the unit that the repeat aligns to, or SIZE_MAX if `align` is empty. */
  size_t unit_index;
  /* Whether the repeat aligns to the unit's reverse complement. */
  int is_reverse;
} lyndon_search_result;

typedef int (*lyndon_search_callback)(const lyndon_search_result* result, void* context);

/* As lyndon_repeats, with lyndon_search_options. `options` and `search` may be NULL. */
LYNDON_API int lyndon_search_repeats(const lyndon_text* text, const lyndon_repeat_options* options,
                                     const lyndon_search_options* search, unsigned threads,
                                     lyndon_search_callback visit, void* context);

/* Fills the three structs with the settings of lyndon-runs --sensitive, which finds more diverged
 * repeats and longer periods. options->scoring then points to `scoring`. */
LYNDON_API int lyndon_sensitive_options(lyndon_scoring* scoring, lyndon_repeat_options* options,
                                        lyndon_search_options* search);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
