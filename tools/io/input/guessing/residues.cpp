#include "tools/io/input/guessing/residues.hpp"

#include <algorithm>

namespace lyndon::io {
namespace {

constexpr std::string_view kCapitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ-.*";
constexpr std::string_view kSmallLetters = "abcdefghijklmnopqrstuvwxyz-.*";

// No word of a title is this long, and few are half as long.
constexpr std::size_t kBeyondWords = 40;

bool is_in_one_case(std::string_view word) {
  return is_made_of(word, kCapitals) || is_made_of(word, kSmallLetters);
}

// The letters of `word` in upper case, without '-', '.' and '*'; "" if `word` has any other byte.
std::string letters_of(std::string_view word) {
  std::string letters;
  for (const char byte : word) {
    if (is_letter(byte)) {
      letters += to_upper(byte);
    } else if (byte != '-' && byte != '.' && byte != '*') {
      return "";
    }
  }
  return letters;
}

bool are_bases(std::string_view letters) {
  return is_made_of(letters, "ACGTN") || is_made_of(letters, "ACGUN");
}

// J, O and U are all but absent from proteins.
bool may_be_protein(std::string_view letters) {
  const auto rare = std::count_if(letters.begin(), letters.end(),
                                  [](char c) { return c == 'J' || c == 'O' || c == 'U'; });
  return !letters.empty() && 25 * static_cast<std::size_t>(rare) <= letters.size();
}

// Whether `letters` has five consonants in a row, or starts with M and another consonant. Proteins
// start with M, for methionine.
bool is_unpronounceable(std::string_view letters) {
  const auto is_consonant = [](char c) { return !is_made_of({&c, 1}, "AEIOUY"); };
  if (letters.size() >= 6 && letters[0] == 'M' && is_consonant(letters[1])) return true;
  std::size_t run = 0;
  return letters.size() >= 8 && std::any_of(letters.begin(), letters.end(), [&](char c) {
           run = is_consonant(c) ? run + 1 : 0;
           return run == 5;
         });
}

bool is_sequence_word(std::string_view word) {
  if (is_number(word)) return word.size() >= kBeyondWords / 2;
  const std::string letters = letters_of(word);
  if (are_bases(letters)) {
    const bool like_a_name = word[0] == letters[0] && is_made_of(word.substr(1), kSmallLetters);
    return !like_a_name || letters.size() >= 8;
  }
  if (!may_be_protein(letters)) return false;
  if (letters.size() >= kBeyondWords) return true;
  const bool is_long = word.size() >= kBeyondWords / 2;
  if (is_long && is_in_one_case(word) && letters.size() == word.size()) return true;
  const bool like_a_file_name = word.find('.') < word.size();
  return (is_long || is_in_one_case(word)) && !like_a_file_name && is_unpronounceable(letters);
}

}  // namespace

std::string without_colours(std::string_view line) {
  std::string plain;
  for (std::size_t start = 0; (start = line.find("\x1b[")) < line.size();) {
    plain += line.substr(0, start);
    const std::size_t last = line.find_first_not_of("0123456789;", start + 2);
    line.remove_prefix(std::min(last, line.size() - 1) + 1);
  }
  return plain.append(line);
}

bool is_sequence_line(std::string_view line) {
  std::string plain = without_colours(line);
  std::replace(plain.begin(), plain.end(), '\t', ' ');
  std::vector<std::string_view> words = fields_of(plain, ' ');
  std::erase(words, "");
  if (words.size() < 2) return !words.empty() && is_sequence_word(words[0]);

  const bool starts_at_one = words.front() == "1";
  if (is_number(words.front())) words.erase(words.begin());
  if (words.size() > 1 && is_number(words.back())) words.pop_back();
  std::string joined;
  for (const std::string_view word : words) joined += word;
  const std::string letters = letters_of(joined);
  if (are_bases(letters)) return letters.size() >= (starts_at_one ? 4 : 8);
  if (letters.empty() || !is_in_one_case(joined)) return false;
  if (words.size() == 1) return is_sequence_word(joined);
  const auto is_block = [](std::string_view word) { return word.size() == 10; };
  return std::all_of(words.begin(), words.end() - 1, is_block) && words.back().size() <= 10 &&
         may_be_protein(letters) && (words.size() > 2 || is_sequence_word(joined));
}

bool may_be_sequence_line(std::string_view line) {
  const std::string plain = without_colours(line);
  return (is_in_one_case(plain) && !letters_of(plain).empty()) || is_sequence_line(line);
}

}  // namespace lyndon::io
