// Keeps scores from 0 to 255 in the lanes of a vector. Included once for each Highway target.
//
// A lane is a signed byte that holds its score plus kZeroScore. So one saturating addition both
// adds a gain or a loss and keeps a local alignment from falling below 0.
#if defined(LYNDON_REPEATS_SCORES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LYNDON_REPEATS_SCORES_INL
#undef LYNDON_REPEATS_SCORES_INL
#else
#define LYNDON_REPEATS_SCORES_INL
#endif

#include <algorithm>

#include "lib/core/masks-inl.hpp"
#include "lyndon/repeats.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

using ScoreTag = hn::RebindToSigned<ByteTag>;
using ScoreVector = hn::Vec<ScoreTag>;

inline constexpr int kZeroScore = -128;

// `scoring`, with each cost capped so that it fits a byte. Even a kind of edit that the user
// forbids (Scoring::kForbidden) then costs only Scoring::kMost, so scores may come out too high.
inline Scoring in_lanes(const Scoring& scoring) {
  return {scoring.match, std::min(scoring.mismatch, Scoring::kMost),
          std::min(scoring.gap, Scoring::kMost), scoring.min_score};
}

HWY_INLINE ScoreVector splat_score(int value) {
  return hn::Set(ScoreTag(), static_cast<std::int8_t>(value));
}
HWY_INLINE ScoreVector load_scores(const std::int8_t* from) { return hn::LoadU(ScoreTag(), from); }

// Bit k says that lane k of `a` is greater than lane k of `b`.
HWY_INLINE std::uint64_t lanes_above(ScoreVector a, ScoreVector b) {
  return to_bits(hn::RebindMask(ByteTag(), hn::Gt(a, b)));
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
