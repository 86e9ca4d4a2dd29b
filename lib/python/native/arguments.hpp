// Checks the arguments of the Python functions, and converts them to the C++ library's options.
#pragma once

#include <array>
#include <climits>
#include <cmath>
#include <string>
#include <string_view>

#include "lib/core/listed_symbols.hpp"
#include "lib/core/values.hpp"
#include "lib/python/native/symbols.hpp"
#include "lyndon/lyndon.hpp"

namespace lyndon::python {

// Issues `warning`, if there is one, as a Python UserWarning that points at the user's call.
inline void warn(const std::optional<std::string>& warning) {
  if (warning && PyErr_WarnEx(PyExc_UserWarning, warning->c_str(), 2) != 0) {
    throw py::error_already_set();
  }
}

inline std::size_t count_of(py::handle number, const char* name) {
  const Py_ssize_t value = PyNumber_AsSsize_t(number.ptr(), nullptr);
  if (value >= 0) return static_cast<std::size_t>(value);
  if (PyErr_Occurred() != nullptr) throw py::error_already_set();
  throw py::value_error(std::string(name) + " cannot be negative");
}

inline int small_count_of(py::handle number, const char* name) {
  return static_cast<int>(std::min<std::size_t>(count_of(number, name), INT_MAX));
}

inline unsigned threads_of(py::handle number) {
  return static_cast<unsigned>(small_count_of(number, "threads"));
}

inline bool is_word(py::handle object, const char* word) {
  return PyUnicode_Check(object.ptr()) && PyUnicode_CompareWithASCIIString(object.ptr(), word) == 0;
}

inline Order order_of(py::handle order, Text text) {
  if (order.is_none() || is_word(order, "natural")) return {};
  if (is_word(order, "reverse")) return Order::reverse();
  Order listed;
  try {
    listed = Order::starting_with(Symbols(order).text());
  } catch (const std::invalid_argument&) {
    throw py::value_error("order lists a symbol twice; it takes 'natural', 'reverse' or symbols");
  }
  if (PyUnicode_Check(order.ptr())) {
    ListedSymbols symbols(listed);
    symbols.look_at(text);
    if (symbols.is_doubtful()) warn(std::string("order").append(ListedSymbols::kWarning));
  }
  return listed;
}

// Returns the value of the entry of `rows` that is called `name`. If there is none, raises a
// ValueError whose message uses `what` as the name of the argument.
template <class Rows>
auto choice_of(py::handle name, const Rows& rows, const char* what) {
  for (const auto& row : rows) {
    if (is_word(name, row.name.data())) return row.value;
  }
  std::string names;
  for (const auto& row : rows) names.append(names.empty() ? "" : ", ").append(row.name);
  throw py::value_error(std::string(what) + " is one of " + names + "; not " +
                        std::string(py::repr(name)));
}

inline Algorithm algorithm_of(py::handle name) {
  if (!PyUnicode_Check(name.ptr()) || is_word(name, "auto")) {
    return choice_of(name, algorithms(), "algorithm");
  }
  return choice_of(py::str(own_spelling(name.cast<std::string>())), algorithms(), "algorithm");
}

inline Factorization factorization_of(py::handle name) {
  struct Row {
    std::string_view name;
    Factorization value;
  };
  constexpr std::array kKinds{Row{"cfl", Factorization::cfl}, Row{"icfl", Factorization::icfl},
                              Row{"cfl-icfl", Factorization::cfl_icfl}};
  return choice_of(name, kKinds, "kind");
}

inline double copies_of(py::handle number) {
  const double copies = PyFloat_AsDouble(number.ptr());
  if (PyErr_Occurred() != nullptr) throw py::error_already_set();
  if (copies < 0 || !std::isfinite(copies)) throw py::value_error("min_copies is a number from 0");
  return copies;
}

// Returns the symbols of `motif`, but refuses a motif that cannot be a repeat's unit: an empty one,
// or a power of a shorter word. `has_units` says that lyndon.runs was given units in `align`. Such
// a unit may be a power, so then a motif may be a power too.
inline std::vector<std::int64_t> motif_of(py::handle motif, bool has_units) {
  const Symbols symbols(motif);
  const std::size_t size = symbols.text().size();
  if (size > 0 && (has_units || canonical_rotation(symbols.text()).period == size)) {
    return symbols.values();
  }
  throw py::value_error("no unit is empty or repeats a shorter word, as the motif " +
                        std::string(py::repr(motif)) + " does");
}

// Whether `object` is a single non-empty text, rather than a collection of texts.
inline bool is_one_text(py::handle object) {
  try {
    return !Symbols(object).text().empty();
  } catch (const py::builtin_exception&) {
    return false;
  } catch (const py::error_already_set& error) {
    if (!error.matches(PyExc_TypeError)) throw;
    return false;
  }
}

inline std::string unit_of(py::handle unit) {
  const std::vector<std::int64_t> symbols = Symbols(unit).values();
  const auto is_byte = [](std::int64_t symbol) {
    return symbol >= INT8_MIN && symbol <= UINT8_MAX;
  };
  if (symbols.empty() || !std::all_of(symbols.begin(), symbols.end(), is_byte)) {
    throw py::value_error("a unit to align to is one or more bytes, not " +
                          std::string(py::repr(unit)));
  }
  return {symbols.begin(), symbols.end()};
}

// `given` holds the keyword arguments of lyndon.runs.
inline SearchOptions search_options_of(const py::dict& given) {
  SearchOptions search =
      py::bool_(given["sensitive"]) ? SearchOptions::sensitive() : SearchOptions();
  if (py::object units = given["align"]; !units.is_none()) {
    if (is_one_text(units)) units = py::make_tuple(units);
    for (const py::handle unit : units) search.align.push_back(unit_of(unit));
    if (search.align.empty()) throw py::value_error("align has no unit");
  }
  if (const py::object chance = given["max_chance"]; !chance.is_none()) {
    search.max_chance = PyFloat_AsDouble(chance.ptr());
    if (PyErr_Occurred() != nullptr) throw py::error_already_set();
    if (!(search.max_chance > 0)) throw py::value_error("max_chance is a number above 0");
  }
  return search;
}

// `given` holds the keyword arguments of lyndon.runs.
inline RepeatOptions repeat_options_of(const py::dict& given) {
  const bool has_units = !given["align"].is_none();
  RepeatOptions options;
  if (py::bool_(given["approximate"])) {
    options =
        py::bool_(given["sensitive"]) ? RepeatOptions::sensitive() : RepeatOptions::approximate();
    Scoring scoring = options.scoring.value_or(Scoring());
    if (const py::object scores = given["scores"]; !scores.is_none()) {
      const auto score = [&](int k) { return small_count_of(scores[py::int_(k)], "a score"); };
      scoring = {score(0), score(1), score(2), scoring.min_score};
    }
    if (!given["min_score"].is_none()) {
      scoring.min_score = small_count_of(given["min_score"], "a score");
    }
    options.scoring = scoring;
    if (has_units) options.filter.max_period = RunFilter().max_period;
  }
  RunFilter& filter = options.filter;
  filter.min_period = count_of(given["min_period"], "min_period");
  filter.min_length = count_of(given["min_length"], "min_length");
  if (!given["max_period"].is_none()) {
    filter.max_period = count_of(given["max_period"], "max_period");
  }
  if (filter.min_period > filter.max_period) {
    throw py::value_error("min_period is more than max_period, " +
                          std::to_string(filter.max_period));
  }
  if (const py::object copies = given["min_copies"]; py::hasattr(copies, "keys")) {
    filter.min_copies = 0;
    for (const py::handle period : copies.attr("keys")()) {
      filter.min_copies_by_period[count_of(period, "a period")] = copies_of(copies[period]);
    }
    if (filter.min_copies_by_period.empty()) throw py::value_error("min_copies lists no period");
  } else if (!copies.is_none()) {
    filter.min_copies = copies_of(copies);
  }
  filter.exclude = Symbols(given["exclude"]).values();
  py::object motifs = given["motifs"];
  if (is_one_text(motifs)) motifs = py::make_tuple(motifs);
  for (const py::handle motif : motifs) options.motifs.push_back(motif_of(motif, has_units));
  options.outermost = py::bool_(given["outermost"]);
  options.circular = py::bool_(given["circular"]);
  if (!has_units) warn(beyond_the_search(options));
  return options;
}

}  // namespace lyndon::python
