// Presents a Python object as a Text. A str, or a contiguous buffer of little-endian integers, is
// used in place; anything else is copied.
#pragma once

#include <pybind11/pybind11.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "lyndon/text.hpp"

namespace lyndon::python {

namespace py = pybind11;

// Holds a Python object's buffer. While the Buffer exists, the object's data can neither move nor
// change size.
class Buffer {
 public:
  Buffer() = default;
  Buffer(py::handle object, int flags) { open(object, flags); }
  ~Buffer() { PyBuffer_Release(&view_); }
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;

  void open(py::handle object, int flags) {
    if (PyObject_GetBuffer(object.ptr(), &view_, flags) != 0) throw py::error_already_set();
  }

  [[nodiscard]] const Py_buffer* view() const { return &view_; }

  template <class T>
  [[nodiscard]] std::span<T> as() const {
    return {static_cast<T*>(view_.buf), static_cast<std::size_t>(view_.len) / sizeof(T)};
  }

 private:
  Py_buffer view_{};
};

// The symbols of a Python object, which has to outlive the Symbols.
class Symbols {
 public:
  explicit Symbols(py::handle object) {
    if (PyUnicode_Check(object.ptr())) {
      take_str(object.ptr());
      return;
    }
    const py::object own = underlying(object);
    if (PyObject_CheckBuffer(own.ptr()) == 0 || !take_buffer(own)) take_sequence(own);
  }

  [[nodiscard]] Text text() const { return text_; }

  [[nodiscard]] std::vector<std::int64_t> values() const {
    std::vector<std::int64_t> values(text_.size());
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = text_[i];
    return values;
  }

 private:
  // Returns the result of the object's __array__ or __bytes__ method, if it has one and is neither
  // a buffer nor a list; else the object itself. Iterating over such an object would give column
  // names for a pandas table, and one-letter strings for a Biopython Seq.
  static py::object underlying(py::handle object) {
    if (PyObject_CheckBuffer(object.ptr()) == 0 && !PyList_Check(object.ptr())) {
      for (const char* const method : {"__array__", "__bytes__"}) {
        if (py::hasattr(object, method)) return object.attr(method)();
      }
    }
    return py::reinterpret_borrow<py::object>(object);
  }

  // CPython keeps a str as code points of 1, 2 or 4 bytes.
  void take_str(PyObject* text) {
    const Py_ssize_t size = PyUnicode_GetLength(text);
    if (size < 0) throw py::error_already_set();
    text_ = {PyUnicode_DATA(text), static_cast<std::size_t>(size),
             static_cast<unsigned>(PyUnicode_KIND(text)), false};
  }

  // Returns false if the buffer holds Python objects, which have to be read as a sequence.
  bool take_buffer(py::handle object) {
    buffer_.open(object, PyBUF_FULL_RO);
    const Py_buffer& view = *buffer_.view();
    if (view.ndim != 1) {
      throw py::value_error("a text has one dimension, not " + std::to_string(view.ndim));
    }
    // The type of the items, in the notation of Python's struct module.
    const std::string_view format = view.format != nullptr ? view.format : "B";
    std::string_view code =
        format.substr(std::min(format.find_first_not_of("@=<>!"), format.size()));
    if (code.starts_with('1')) code.remove_prefix(1);
    if (code == "O") return false;
    const auto is_among = [&](std::string_view codes) {
      return code.size() == 1 && codes.find(code) != std::string_view::npos;
    };
    const auto width = static_cast<unsigned>(view.itemsize);
    if (!is_among("bhilqnBHILQN?csuw") || !std::has_single_bit(width) || width > 8) {
      throw py::type_error("a text holds integers, not items of format '" + std::string(format) +
                           "'");
    }
    const auto size = static_cast<std::size_t>(view.len);
    const bool is_swapped = format.starts_with('>') || format.starts_with('!');
    const void* data = view.buf;
    if (is_swapped || PyBuffer_IsContiguous(&view, 'C') == 0) {
      bytes_.resize(size);
      // Before Python 3.11, PyBuffer_ToContiguous takes a non-const view, hence this copy.
      Py_buffer same = view;
      if (size > 0 && PyBuffer_ToContiguous(bytes_.data(), &same, view.len, 'C') != 0) {
        throw py::error_already_set();
      }
      for (std::size_t i = 0; is_swapped && i < size; i += width) {
        std::reverse(&bytes_[i], &bytes_[i] + width);
      }
      data = bytes_.data();
    }
    text_ = {data, size / width, width, is_among("bhilqn")};
    return true;
  }

  // Copies a sequence of integers. If all are from 0 to 255 they are stored as bytes, since some of
  // the library's functions accept only a text of bytes.
  void take_sequence(py::handle object) {
    if (PySequence_Check(object.ptr()) == 0 ||
        (!PyList_Check(object.ptr()) && py::hasattr(object, "keys"))) {
      refuse(object, "a text is a str, bytes or integers");
    }
    bool any_negative = false;
    bool any_huge = false;
    std::uint64_t all_bits = 0;
    words_.reserve(py::len_hint(object));
    for (const py::handle item : object) {
      if (PyIndex_Check(item.ptr()) == 0) {
        refuse(item, "a text is one str, or its items are integers");
      }
      const auto number = py::reinterpret_steal<py::object>(PyNumber_Index(item.ptr()));
      if (!number) throw py::error_already_set();
      int excess = 0;
      const long long value = PyLong_AsLongLongAndOverflow(number.ptr(), &excess);
      any_negative = any_negative || (excess == 0 && value < 0);
      any_huge = any_huge || excess != 0;
      words_.push_back(excess == 0 ? static_cast<std::uint64_t>(value)
                                   : PyLong_AsUnsignedLongLong(number.ptr()));
      if (any_huge && (any_negative || PyErr_Occurred() != nullptr)) {
        PyErr_Clear();
        throw std::overflow_error("the symbols of a text have to fit 64 bits, signed or not");
      }
      all_bits |= words_.back();
    }
    if (all_bits > UINT8_MAX) {
      text_ = {words_.data(), words_.size(), 8, !any_huge};
      return;
    }
    bytes_.assign(words_.begin(), words_.end());
    words_ = std::vector<std::uint64_t>();
    text_ = bytes_;
  }

  [[noreturn]] static void refuse(py::handle object, const std::string& rule) {
    throw py::type_error(rule + ", not " + Py_TYPE(object.ptr())->tp_name);
  }

  Buffer buffer_;
  std::vector<std::uint8_t> bytes_;
  std::vector<std::uint64_t> words_;
  Text text_;
};

}  // namespace lyndon::python
