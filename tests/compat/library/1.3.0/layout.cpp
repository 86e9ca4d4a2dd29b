// The probe for what is new in 1.3.0; see the one for 1.0.0.
#include "../../probe.hpp"
#include "lyndon/lyndon.h"
#include "lyndon/lyndon.hpp"

using namespace lyndon;

int main() {
  VALUE(LYNDON_PNSV_PRINTED);
  TYPE_OF(lyndon_words);
  TYPE_OF(lyndon_word_callback());
  TYPE_OF(lyndon_sensitive_options);

  VALUE(Algorithm::pnsv_printed);
  VALUE(Scoring::kForbidden);
  STRUCT(Counts, letters, matches, depth);
  STRUCT(Step, kind, fields);
  STRUCT(Realignment, score, differences);
  // Inline code in old programs reads these fields.
  const Necklaces necklaces(3, 2);
  describe("Necklaces", &necklaces, necklaces.word_, necklaces.period_, necklaces.unchanged_);

  TYPE_OF(std::declval<Necklaces&>().next());
  TYPE_OF(necklaces.word());
  TYPE_OF(watch_algorithm(Text(), ArrayOptions()));
  TYPE_OF(realign(Text(), Repeat(), RepeatOptions()));
  TYPE_OF(memory_allowed());
}
