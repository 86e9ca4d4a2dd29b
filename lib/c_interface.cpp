// Implements lyndon/lyndon.h. Its functions check their pointers, call the C++ interface, and turn
// exceptions into a lyndon_status.
#include <algorithm>
#include <stdexcept>

#include "lyndon/lyndon.h"
#include "lyndon/lyndon.hpp"

namespace {

// Thrown through the library when a callback asks to stop.
struct Stopped : std::exception {};

template <class Work>
int guarded(const Work& work) noexcept {
  try {
    work();
    return LYNDON_OK;
  } catch (const Stopped&) {
    return LYNDON_STOPPED;
  } catch (const std::invalid_argument&) {
    return LYNDON_INVALID_ARGUMENT;
  } catch (const std::length_error&) {
    return LYNDON_TOO_LONG;
  } catch (const std::bad_alloc&) {
    return LYNDON_OUT_OF_MEMORY;
  } catch (...) {
    return LYNDON_FAILED;
  }
}

template <class Pointer>
Pointer required(Pointer pointer) {
  if (pointer == nullptr) throw std::invalid_argument("null pointer");
  return pointer;
}

template <class T>
std::span<T> span_of(T* data, std::size_t size) {
  return {size > 0 ? required(data) : data, size};
}

lyndon::Text symbols_of(const lyndon_text* text) {
  const void* data = required(text)->length > 0 ? required(text->symbols) : nullptr;
  const unsigned width = std::max(text->width, 1U);
  if (width > 8 || (width & (width - 1)) != 0) throw std::invalid_argument("unknown width");
  return {data, text->length, width, text->is_signed != 0};
}

std::span<std::byte> room_for(const lyndon_text* text, void* out) {
  const lyndon::Text symbols = symbols_of(text);
  return span_of(static_cast<std::byte*>(out), symbols.size() * symbols.width());
}

lyndon::Order order_of(const lyndon_text* text) {
  const auto order =
      lyndon::Order::starting_with(span_of(required(text)->first, text->first_count));
  return text->reverse != 0 ? order.opposite() : order;
}

lyndon::RunFilter filter_of(const lyndon_run_filter* given) {
  lyndon::RunFilter filter;
  if (given == nullptr) return filter;
  filter.min_period = given->min_period;
  if (given->max_period != 0) filter.max_period = given->max_period;
  filter.min_length = given->min_length;
  filter.min_copies = given->min_copies;
  for (const lyndon_period_copies& row : span_of(given->periods, given->period_count)) {
    filter.min_copies_by_period[row.period] = row.min_copies;
  }
  const auto excluded = span_of(given->exclude, given->exclude_count);
  filter.exclude.assign(excluded.begin(), excluded.end());
  return filter;
}

lyndon::RepeatOptions options_of(const lyndon_repeat_options* given) {
  if (given == nullptr) return {};
  lyndon::RepeatOptions options{.filter = filter_of(&given->filter),
                                .outermost = given->outermost != 0,
                                .circular = given->circular != 0};
  for (const lyndon_text& motif : span_of(given->motifs, given->motif_count)) {
    const lyndon::Text symbols = symbols_of(&motif);
    auto& copy = options.motifs.emplace_back();
    for (std::size_t i = 0; i < symbols.size(); ++i) copy.push_back(symbols[i]);
  }
  if (given->scoring == nullptr) return options;
  const auto usual = lyndon::RepeatOptions::approximate();
  const auto either = [](auto own, auto otherwise) { return own != 0 ? own : otherwise; };
  options.filter.min_copies = either(given->filter.min_copies, usual.filter.min_copies);
  options.filter.max_period = either(given->filter.max_period, usual.filter.max_period);
  options.scoring = {either(given->scoring->match, usual.scoring->match),
                     either(given->scoring->mismatch, usual.scoring->mismatch),
                     either(given->scoring->gap, usual.scoring->gap),
                     either(given->scoring->min_score, usual.scoring->min_score)};
  return options;
}

// The options for a search with units in lyndon_search_options::align. For that search, a null
// scoring means the default scores, and a max_period of 0 means no limit.
lyndon::RepeatOptions options_for_units(const lyndon_repeat_options* given) {
  constexpr lyndon_scoring kDefaults{};
  lyndon_repeat_options options = given != nullptr ? *given : lyndon_repeat_options{};
  if (options.scoring == nullptr) options.scoring = &kDefaults;
  if (options.filter.max_period == 0) options.filter.max_period = SIZE_MAX;
  return options_of(&options);
}

lyndon::SearchOptions search_of(const lyndon_search_options* given) {
  lyndon::SearchOptions search;
  if (given == nullptr) return search;
  for (const lyndon_text& unit : span_of(given->align, given->align_count)) {
    const lyndon::Text symbols = symbols_of(&unit);
    if (symbols.width() != 1 || symbols.empty()) throw std::invalid_argument("no unit of bytes");
    search.align.emplace_back(static_cast<const char*>(symbols.data()), symbols.size());
  }
  if (!(given->max_chance >= 0)) throw std::invalid_argument("max_chance is not from 0");
  if (given->max_chance > 0) search.max_chance = given->max_chance;
  return search;
}

lyndon_repeat repeat_of(const lyndon::Repeat& found) {
  const auto& [run, alignment] = found;
  return {run.start,       run.end,           run.period,       alignment.unit.data(),
          alignment.score, alignment.matches, alignment.columns};
}

template <class Index>
int fill_array(const lyndon_text* text, int algorithm, int values, Index* out, unsigned threads) {
  return guarded([&] {
    const lyndon::Text symbols = symbols_of(text);
    lyndon::lyndon_array(symbols, span_of(out, symbols.size()),
                         {.algorithm = static_cast<lyndon::Algorithm>(algorithm),
                          .values = static_cast<lyndon::Values>(values),
                          .order = order_of(text),
                          .threads = threads});
  });
}

lyndon_text plain_bytes(const std::uint8_t* text, std::size_t n) {
  return {text, n, 1, 0, nullptr, 0, 0};
}

}  // namespace

const char* lyndon_strerror(int status) {
  switch (status) {
    case LYNDON_OK:
      return "success";
    case LYNDON_INVALID_ARGUMENT:
      return "invalid argument";
    case LYNDON_TOO_LONG:
      return "the text is too long for results of this width";
    case LYNDON_OUT_OF_MEMORY:
      return "out of memory";
    case LYNDON_STOPPED:
      return "stopped by the callback";
    default:
      return "unexpected failure";
  }
}

const char* lyndon_version() { return LYNDON_VERSION; }

int lyndon_array_u32(const uint8_t* text, size_t n, uint32_t* out, unsigned threads) {
  const lyndon_text bytes = plain_bytes(text, n);
  return fill_array(&bytes, LYNDON_AUTO, LYNDON_LENGTH, out, threads);
}

int lyndon_array_u64(const uint8_t* text, size_t n, uint64_t* out, unsigned threads) {
  const lyndon_text bytes = plain_bytes(text, n);
  return fill_array(&bytes, LYNDON_AUTO, LYNDON_LENGTH, out, threads);
}

int lyndon_text_array_u32(const lyndon_text* text, int algorithm, int values, uint32_t* out,
                          unsigned threads) {
  return fill_array(text, algorithm, values, out, threads);
}

int lyndon_text_array_u64(const lyndon_text* text, int algorithm, int values, uint64_t* out,
                          unsigned threads) {
  return fill_array(text, algorithm, values, out, threads);
}

struct lyndon_compact : lyndon::CompactArray {
  using CompactArray::CompactArray;
};

int lyndon_compact_new(const lyndon_text* text, unsigned threads, lyndon_compact** out) {
  return guarded([&] {
    lyndon_compact*& result = *required(out);
    result = new lyndon_compact(symbols_of(text), order_of(text), threads);
  });
}

void lyndon_compact_free(lyndon_compact* array) { delete array; }

size_t lyndon_compact_size(const lyndon_compact* array) {
  return array != nullptr ? array->size() : 0;
}

size_t lyndon_compact_bytes(const lyndon_compact* array) {
  return array != nullptr ? array->bytes() : 0;
}

int lyndon_compact_length(const lyndon_compact* array, size_t i, size_t* out) {
  return guarded([&] { *required(out) = required(array)->length(i); });
}

int lyndon_compact_nss(const lyndon_compact* array, size_t i, size_t* out) {
  return guarded([&] { *required(out) = required(array)->nss(i); });
}

int lyndon_compact_pss(const lyndon_compact* array, size_t i, size_t* out) {
  return guarded([&] { *required(out) = required(array)->pss(i); });
}

int lyndon_factorize(const lyndon_text* text, int kind, size_t split, int both_strands,
                     lyndon_factor_callback visit, void* context) {
  return guarded([&] {
    const auto report = [callback = required(visit), context](lyndon::Interval factor) {
      if (callback(factor.start, factor.end, context) != 0) throw Stopped();
    };
    lyndon::factorize(symbols_of(text), report,
                      {.kind = static_cast<lyndon::Factorization>(kind),
                       .split = split,
                       .both_strands = both_strands != 0,
                       .order = order_of(text)});
  });
}

int lyndon_words(size_t length, const uint8_t* alphabet, size_t count, lyndon_word_callback visit,
                 void* context) {
  return guarded([&] {
    required(visit);
    lyndon::for_each_lyndon_word(
        length, {reinterpret_cast<const char*>(required(alphabet)), count},
        [&](std::string_view word) {
          if (visit(reinterpret_cast<const uint8_t*>(word.data()), length, context) != 0) {
            throw Stopped();
          }
        });
  });
}

int lyndon_least_rotation(const lyndon_text* text, size_t* start) {
  return guarded(
      [&] { *required(start) = lyndon::least_rotation(symbols_of(text), order_of(text)); });
}

int lyndon_canonical_rotation(const lyndon_text* text, int both_strands, lyndon_rotation* out) {
  return guarded([&] {
    const lyndon::Rotation least =
        lyndon::canonical_rotation(symbols_of(text), order_of(text), both_strands != 0);
    *required(out) = {least.offset, least.is_reverse ? 1 : 0, least.period};
  });
}

int lyndon_bwt(const lyndon_text* text, void* out) {
  return guarded([&] { lyndon::bwt(symbols_of(text), room_for(text, out), {order_of(text)}); });
}

int lyndon_inverse_bwt(const lyndon_text* text, void* out) {
  return guarded(
      [&] { lyndon::inverse_bwt(symbols_of(text), room_for(text, out), {order_of(text)}); });
}

int lyndon_extended_bwt(const lyndon_text* words, const size_t* ends, size_t count, void* out) {
  return guarded([&] {
    lyndon::extended_bwt(symbols_of(words), span_of(ends, count), room_for(words, out),
                         {order_of(words)});
  });
}

int lyndon_standard_bracketing(const lyndon_text* text, uint64_t* opens, uint64_t* closes) {
  return guarded([&] {
    const lyndon::Text symbols = symbols_of(text);
    lyndon::standard_bracketing(symbols, span_of(opens, symbols.size()),
                                span_of(closes, symbols.size()), order_of(text));
  });
}

int lyndon_runs(const lyndon_text* text, const lyndon_run_filter* filter, unsigned threads,
                lyndon_run_callback visit, void* context) {
  return guarded([&] {
    const auto report = [callback = required(visit), context](const lyndon::Run& run) {
      if (callback(run.start, run.end, run.period, context) != 0) throw Stopped();
    };
    lyndon::find_runs(symbols_of(text), report, filter_of(filter), threads);
  });
}

int lyndon_repeats(const lyndon_text* text, const lyndon_repeat_options* options, unsigned threads,
                   lyndon_repeat_callback visit, void* context) {
  return guarded([&] {
    const auto report = [callback = required(visit), context](const lyndon::Repeat& found) {
      const lyndon_repeat repeat = repeat_of(found);
      if (callback(&repeat, context) != 0) throw Stopped();
    };
    lyndon::find_repeats(symbols_of(text), report, options_of(options), threads);
  });
}

int lyndon_search_repeats(const lyndon_text* text, const lyndon_repeat_options* options,
                          const lyndon_search_options* search, unsigned threads,
                          lyndon_search_callback visit, void* context) {
  return guarded([&] {
    const auto report = [callback = required(visit), context](
                            const lyndon::Repeat& found, std::optional<lyndon::MotifMatch> unit) {
      const lyndon_search_result result{repeat_of(found), unit ? unit->motif : SIZE_MAX,
                                        unit && unit->is_reversed ? 1 : 0};
      if (callback(&result, context) != 0) throw Stopped();
    };
    const lyndon::SearchOptions settings = search_of(search);
    lyndon::search_repeats(
        symbols_of(text), report,
        settings.align.empty() ? options_of(options) : options_for_units(options), settings,
        threads);
  });
}

int lyndon_sensitive_options(lyndon_scoring* scoring, lyndon_repeat_options* options,
                             lyndon_search_options* search) {
  return guarded([&] {
    const auto sensitive = lyndon::RepeatOptions::sensitive();
    const auto [match, mismatch, gap, min_score] = sensitive.scoring.value_or(lyndon::Scoring());
    *required(scoring) = {match, mismatch, gap, min_score};
    *required(options) = {};
    options->filter.max_period = sensitive.filter.max_period;
    options->scoring = scoring;
    *required(search) = {nullptr, 0, lyndon::SearchOptions::sensitive().max_chance};
  });
}
