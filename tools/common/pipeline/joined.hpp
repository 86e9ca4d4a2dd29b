// Joins short records into one text. One call to the library then serves all the records: the
// library sets up once, and has enough symbols to fill its vectors.
#pragma once

#include <optional>

#include "tools/io/input/batch.hpp"

namespace lyndon::tools {

// A separator symbol, which occurs in no record, stands between each record and the next. In
// `order` the separator comes before every other symbol, so no Lyndon word that starts in a record
// crosses a separator. A run crosses a separator only if the run's unit contains the separator.
struct Joined {
  Text text;  // valid until this thread's next call of `join`
  Order order;
};

// `order` is the order of the records' symbols. Returns nothing if there is only one record, if the
// records are bare arrays or mix integers with characters, or if no separator can be found.
std::optional<Joined> join(const io::Batch& batch, Interval records, const Order& order);

}  // namespace lyndon::tools
