// The extension module lyndon._native, whose interface is in lyndon/_native.pyi. Arrays reach numpy
// only through Python's buffer protocol, so one build works with every version of numpy.
#include <mutex>
#include <optional>

#include "lib/array/algorithms.hpp"
#include "lib/core/nucleotides.hpp"
#include "lib/python/native/arguments.hpp"
#include "lib/python/native/gil.hpp"
#include "lyndon/lyndon.h"

namespace lyndon::python {
namespace {

// A result array, which numpy wraps without a copy.
struct Numbers {
  std::vector<std::int64_t> values;

  template <class... Each>
  void add(Each... each) {
    (values.push_back(static_cast<std::int64_t>(each)), ...);
  }
};

// Copies `data` into a Python bytes object. If memory is short this raises MemoryError, whereas the
// constructor of py::bytes raises RuntimeError.
py::object new_bytes(std::string_view data) {
  PyObject* const bytes =
      PyBytes_FromStringAndSize(data.data(), static_cast<Py_ssize_t>(data.size()));
  if (bytes == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(bytes);
}

void warn_of_quadratic_time() {
  std::optional<py::gil_scoped_acquire> held;
  take_gil([&] { held.emplace(); });
  const char* const message = "this algorithm takes quadratic time on this text; 'auto' is linear";
  if (PyErr_WarnEx(PyExc_RuntimeWarning, message, 3) != 0) throw py::error_already_set();
}

// Runs Python's signal handlers, so that Ctrl-C raises KeyboardInterrupt.
void check_signals() {
  std::optional<py::gil_scoped_acquire> held;
  take_gil([&] { held.emplace(); });
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

void fill_array(py::handle text, py::handle out, int values, py::handle algorithm, py::handle order,
                py::handle threads) {
  const Symbols symbols(text);
  const Buffer cells(out, PyBUF_CONTIG);
  const ArrayOptions options{algorithm_of(algorithm), static_cast<Values>(values),
                             order_of(order, symbols.text()), threads_of(threads),
                             warn_of_quadratic_time};
  const auto fill = [&](auto array) {
    Team team(options.threads);
    lyndon::fill_array(symbols.text(), array, options, team, check_signals);
    if (!holds_positions(options.values)) return;
    // The library counts positions from 1, and Python from 0. A 0, which means that there is no
    // previous smaller suffix, becomes -1, since Python reads the array as signed.
    for (auto& position : array) --position;
  };
  without_gil(symbols.text().size(), [&] {
    cells.view()->itemsize == 4 ? fill(cells.as<std::uint32_t>()) : fill(cells.as<std::uint64_t>());
  });
}

py::tuple counts(py::handle text, py::handle algorithm, py::handle order) {
  const Symbols symbols(text);
  const ArrayOptions options{.algorithm = algorithm_of(algorithm),
                             .order = order_of(order, symbols.text())};
  const Counts found = without_gil(symbols.text().size(), [&] {
    return observe_algorithm(symbols.text(), options, {}, check_signals);
  });
  const auto or_none = [](std::optional<std::uint64_t> count) {
    return count ? py::cast(*count) : py::none();
  };
  return py::make_tuple(found.letters, or_none(found.matches), or_none(found.depth));
}

Numbers factor_bounds(py::handle text, py::handle kind, py::handle split, bool both_strands,
                      py::handle order) {
  const Symbols symbols(text);
  const FactorOptions options{factorization_of(kind), count_of(split, "split"), both_strands,
                              order_of(order, symbols.text())};
  return without_gil(symbols.text().size(), [&] {
    Numbers bounds;
    const auto keep = [&](Interval factor) { bounds.add(factor.start, factor.end); };
    factorize(symbols.text(), keep, options);
    return bounds;
  });
}

py::tuple repeats(py::handle text, const py::dict& given, py::handle threads) {
  const Symbols symbols(text);
  const RepeatOptions options = repeat_options_of(given);
  const SearchOptions search = search_options_of(given);
  const unsigned thread_count = threads_of(threads);
  if (const Text in = symbols.text();
      in.width() == 1 && (options.scoring || !options.motifs.empty())) {
    warn(doubt_about_nucleotides({static_cast<const char*>(in.data()), in.size()}, search.align));
  }
  Numbers rows;
  std::string units;
  const auto keep = [&](const Repeat& repeat, std::optional<MotifMatch> aligned_unit) {
    rows.add(repeat.run.start, repeat.run.end, repeat.run.period);
    if (!options.scoring) return;
    const Alignment& alignment = repeat.alignment;
    rows.add(alignment.score, alignment.matches, alignment.columns);
    if (aligned_unit) rows.add(aligned_unit->motif, aligned_unit->is_reversed);
    units.append(static_cast<const char*>(alignment.unit.data()), alignment.unit.size());
  };
  without_gil(symbols.text().size(),
              [&] { search_repeats(symbols.text(), keep, options, search, thread_count); });
  return py::make_tuple(std::move(rows), new_bytes(units));
}

std::size_t rotation(py::handle text, py::handle order) {
  const Symbols symbols(text);
  const Order chosen = order_of(order, symbols.text());
  return without_gil(symbols.text().size(), [&] { return least_rotation(symbols.text(), chosen); });
}

bool is_lyndon(py::handle text, py::handle order) {
  const Symbols symbols(text);
  const Order chosen = order_of(order, symbols.text());
  return without_gil(symbols.text().size(),
                     [&] { return !check_lyndon_word(symbols.text(), chosen); });
}

py::tuple transform(py::handle text, bool inverse, py::handle order) {
  const Symbols symbols(text);
  const Text in = symbols.text();
  const BwtOptions options{order_of(order, symbols.text())};
  // Calling Python's bytearray type raises MemoryError if memory is short, which the constructor of
  // py::bytearray would not.
  const py::object out =
      py::handle(reinterpret_cast<PyObject*>(&PyByteArray_Type))(in.size() * in.width());
  const Buffer cells(out, PyBUF_CONTIG);
  without_gil(in.size(),
              [&] { (inverse ? inverse_bwt : bwt)(in, cells.as<std::byte>(), options); });
  return py::make_tuple(out, (in.is_signed() ? 'i' : 'u') + std::to_string(in.width()));
}

CompactArray make_compact(py::handle text, py::handle order, py::handle threads) {
  const Symbols symbols(text);
  const Order chosen = order_of(order, symbols.text());
  const unsigned thread_count = threads_of(threads);
  return without_gil(symbols.text().size(),
                     [&] { return CompactArray(symbols.text(), chosen, thread_count); });
}

using Query = std::size_t (CompactArray::*)(std::size_t) const;
constexpr std::array<Query, 3> kQueries{&CompactArray::length, &CompactArray::nss,
                                        &CompactArray::pss};

std::int64_t ask(const CompactArray& array, std::size_t query, std::int64_t position) {
  if (static_cast<std::size_t>(position) >= array.size()) {
    throw py::index_error("position " + std::to_string(position) + " is not in range(" +
                          std::to_string(array.size()) + ')');
  }
  return static_cast<std::int64_t>((array.*kQueries.at(query))(static_cast<std::size_t>(position)));
}

std::int64_t ask_one(const CompactArray& array, std::size_t query, py::handle position) {
  const Py_ssize_t i = PyNumber_AsSsize_t(position.ptr(), PyExc_IndexError);
  if (PyErr_Occurred() != nullptr) throw py::error_already_set();
  return ask(array, query, i);
}

void ask_each(const CompactArray& array, std::size_t query, py::handle positions) {
  const Buffer buffer(positions, PyBUF_CONTIG);
  const std::span<std::int64_t> cells = buffer.as<std::int64_t>();
  without_gil(cells.size(), [&] {
    for (std::int64_t& cell : cells) cell = ask(array, query, cell);
  });
}

// Steps through the Lyndon words of one length. This is the module's only class whose objects
// change after construction, so only this class needs a lock in free-threaded Python.
class LyndonWords {
 public:
  LyndonWords(py::handle length, std::uint32_t symbols)
      : necklaces_(count_of(length, "length"), symbols) {}

  // The next Lyndon word, as a list of indices into the alphabet; None after the last word.
  py::object next() {
    const std::vector<std::uint32_t> word = advance();
    if (word.empty()) return py::none();
    py::list numbers(word.size());
    for (std::size_t i = 0; i < word.size(); ++i) numbers[i] = word[i];
    return py::object(std::move(numbers));
  }

 private:
  // Returns the next Lyndon word, or an empty vector after the last. No Python API is called while
  // lock_ is held: such a call might wait for a thread that is waiting for lock_, and deadlock.
  std::vector<std::uint32_t> advance() {
    const std::lock_guard guard(lock_);
    const auto word = necklaces_.word();
    while (necklaces_.next()) {
      if (necklaces_.period() == word.size()) return {word.begin(), word.end()};
    }
    return {};
  }

  std::mutex lock_;
  Necklaces necklaces_;
};

void define(py::module_& native) {
  native.attr("version") = lyndon_version();
  py::class_<Numbers>(native, "Numbers", py::buffer_protocol()).def_buffer([](Numbers& numbers) {
    numbers.values.reserve(1);  // this gives even an empty array an address
    return py::buffer_info(numbers.values.data(), static_cast<py::ssize_t>(numbers.values.size()));
  });
  py::class_<CompactArray>(native, "Compact")
      .def(py::init(&make_compact))
      .def("size", &CompactArray::size)
      .def("bytes", &CompactArray::bytes)
      .def("ask_one", &ask_one)
      .def("ask_each", &ask_each);
  py::class_<LyndonWords>(native, "LyndonWords")
      .def(py::init<py::handle, std::uint32_t>())
      .def("next", &LyndonWords::next);
  native.def("fill_array", &fill_array)
      .def("counts", &counts)
      .def("factor_bounds", &factor_bounds)
      .def("repeats", &repeats)
      .def("least_rotation", &rotation)
      .def("is_lyndon", &is_lyndon)
      .def("transform", &transform);
}

}  // namespace
}  // namespace lyndon::python

// The module has no global state, and never relies on the GIL. mod_gil_not_used, which tells Python
// so, needs pybind11 2.13.
#if PYBIND11_VERSION_HEX >= 0x020D0000
PYBIND11_MODULE(_native, native, pybind11::mod_gil_not_used()) { lyndon::python::define(native); }
#else
PYBIND11_MODULE(_native, native) { lyndon::python::define(native); }
#endif
