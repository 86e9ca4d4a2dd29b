#include "tools/gen/writers.hpp"

#include <algorithm>
#include <span>

#include "lyndon/words.hpp"
#include "tools/gen/families.hpp"

namespace lyndon::tools {
namespace {

// The last word, as it is written. Most words differ from the one before in a few symbols at the
// end, so only those are spelled again.
class Line {
 public:
  Line(const GenRequest& request, std::size_t length)
      : alphabet_(request.alphabet), starts_(length + 1) {
    const std::size_t widest = std::ranges::max(alphabet_, {}, &std::string::size).size();
    bytes_.resize(length * widest + 1);
  }

  void update(std::span<const std::uint32_t> word, std::size_t unchanged) {
    char* end = &bytes_[starts_[unchanged]];
    for (std::size_t i = unchanged; i < word.size(); ++i) {
      const std::string& symbol = alphabet_[word[i]];
      symbol.size() == 1 ? void(*end++ = symbol[0])
                         : void(end = std::ranges::copy(symbol, end).out);
      starts_[i + 1] = static_cast<std::size_t>(end - bytes_.data());
    }
    *end = '\n';
  }

  [[nodiscard]] std::string_view whole() const { return {bytes_.data(), starts_.back() + 1}; }
  [[nodiscard]] std::string_view first(std::size_t symbols) const {
    return {bytes_.data(), starts_[symbols]};
  }

 private:
  const std::vector<std::string>& alphabet_;
  std::vector<std::size_t> starts_;  // of each symbol in bytes_
  std::string bytes_;
};

// Calls visit(line, period) for each necklace of this length.
template <class Visit>
void for_each_necklace(const GenRequest& request, std::size_t length, const Visit& visit) {
  Line line(request, length);
  Necklaces necklaces(length, static_cast<std::uint32_t>(request.alphabet.size()));
  while (necklaces.next()) {
    line.update(necklaces.word(), necklaces.unchanged());
    visit(line, necklaces.period());
  }
}

// The longest Lyndon word of up to `length` symbols. Over one symbol, looking at longer necklaces
// would take time and write nothing.
std::size_t longest_lyndon_word(const GenRequest& request, std::size_t length) {
  return request.alphabet.size() == 1 ? 1 : length;
}

void put_symbol(const std::string& symbol, io::Output& out) {
  symbol.size() == 1 ? out.put(symbol[0]) : out.put(symbol);
}

// `word` is over the letters from a on, and as long as the longest that is asked for.
void write_prefixes(const GenRequest& request, std::string_view word, io::Output& out) {
  for (std::size_t length = request.shortest; length <= request.longest; ++length) {
    for (const char letter : word.substr(0, length)) {
      put_symbol(request.alphabet[static_cast<std::uint8_t>(letter - 'a')], out);
    }
    out.put('\n');
  }
}

}  // namespace

void write_all(const GenRequest& request, io::Output& out) {
  for (std::size_t length = request.shortest; length <= request.longest; ++length) {
    Line line(request, length);
    std::vector<std::uint32_t> word(length);
    for (std::optional<std::size_t> same = 0; same;
         same = families::next_string(word, request.alphabet.size())) {
      line.update(word, *same);
      out.put(line.whole());
    }
  }
}

void write_lyndon_words(const GenRequest& request, io::Output& out) {
  const std::size_t longest = longest_lyndon_word(request, request.longest);
  for (std::size_t length = request.shortest; length <= longest; ++length) {
    for_each_necklace(request, length, [&](const Line& line, std::size_t period) {
      if (period == length) out.put(line.whole());
    });
  }
}

void write_necklaces(const GenRequest& request, io::Output& out) {
  for (std::size_t length = request.shortest; length <= request.longest; ++length) {
    for_each_necklace(request, length,
                      [&](const Line& line, std::size_t /*period*/) { out.put(line.whole()); });
  }
}

// The Lyndon words whose lengths divide the order, one after the other (Fredricksen and Maiorana).
void write_de_bruijn(const GenRequest& request, io::Output& out) {
  for (std::size_t order = request.shortest; order <= request.longest; ++order) {
    for_each_necklace(request, longest_lyndon_word(request, order),
                      [&](const Line& line, std::size_t period) { out.put(line.first(period)); });
    out.put('\n');
  }
}

void write_random(const GenRequest& request, io::Output& out) {
  families::Random random(request.seed);
  for (std::size_t length = request.shortest; length <= request.longest; ++length) {
    for (std::size_t k = 0; k < request.count; ++k) {
      for (std::size_t i = 0; i < length; ++i) {
        put_symbol(request.alphabet[families::random_symbol(random, request.alphabet.size())], out);
      }
      out.put('\n');
    }
  }
}

void write_fibonacci(const GenRequest& request, io::Output& out) {
  write_prefixes(request, families::fibonacci(request.longest), out);
}

void write_thue_morse(const GenRequest& request, io::Output& out) {
  write_prefixes(request, families::thue_morse(request.longest), out);
}

void write_worst(const GenRequest& request, io::Output& out) {
  write_prefixes(request, families::worst(request.longest, request.height), out);
}

void write_run_rich(const GenRequest& request, io::Output& out) {
  write_prefixes(request, families::run_rich(request.longest), out);
}

}  // namespace lyndon::tools
