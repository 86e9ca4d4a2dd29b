// The probe for what is new in 1.2.0; see the one for 1.0.0.
#include "../../probe.hpp"
#include "lyndon/lyndon.h"
#include "lyndon/lyndon.hpp"

using namespace lyndon;

int main() {
  STRUCT(lyndon_search_options, align, align_count, max_chance);
  STRUCT(lyndon_search_result, repeat, unit_index, is_reverse);
  TYPE_OF(lyndon_search_repeats);
  TYPE_OF(lyndon_search_callback());

  STRUCT(SearchOptions, align, max_chance, keep_traces);
  STRUCT(Trace, differences, first_phase);
  OPAQUE(Difference);
  OPAQUE(Difference::Kind);
  VALUE(Difference::mismatch);
  VALUE(Difference::deletion);
  VALUE(Difference::insertion);
  // Inline code in old programs unpacks this field.
  const Difference difference(5, Difference::insertion);
  VALUE(difference.packed_);

  using std::declval;
  TYPE_OF(difference.position());
  TYPE_OF(difference.kind());
  TYPE_OF(declval<const RepeatBlocks&>().aligned_unit(Run()));
  TYPE_OF(declval<const RepeatBlocks&>().trace(Run()));
  TYPE_OF(beyond_the_search(RepeatOptions()));
  TYPE_OF(check_aligned_repeat(Text(), Repeat(), RepeatOptions(), SearchOptions()));
}
