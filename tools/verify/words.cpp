// The check that every record is a Lyndon word.
#include "tools/io/escape.hpp"
#include "tools/verify/checks.hpp"
#include "tools/verify/explain.hpp"
#include "tools/verify/records.hpp"

namespace lyndon::tools {

std::string check_words(Session& session, const std::vector<std::string>& paths) {
  std::size_t count = 0;
  for (const std::string& path : paths) {
    Records records(path, session.read_options());
    for (; const std::optional<io::Record> record = records.next(); ++count) {
      const std::optional<std::size_t> smaller = on_record(*record, [&] {
        return check_lyndon_word(record->text, session.options().order[*record]);
      });
      session.count_records(1);
      if (!smaller) continue;
      throw WrongResult{
          place_of(*record) + " is not a Lyndon word: " +
              (record->text.empty()
                   ? "it is empty"
                   : "its suffix at position " + std::to_string(*smaller + 1) + " is smaller"),
          explain_word(*record, *smaller)};
    }
  }
  return count == 0 ? "" : counted(count, "record") + ": each is a Lyndon word";
}

}  // namespace lyndon::tools
