"""A Python program written for 1.3.0. It gives every new argument."""
import lyndon

assert lyndon.counts("aaab", "rduval", order="natural") == (6, None, 4)
assert lyndon.counts("aaab", algorithm="rduval").letters == 6
assert lyndon.array("aba", "pnsv-printed").tolist() == [2, 1, 1]
assert list(lyndon.lyndon_words(4, alphabet="ab")) == ["aaab", "aabb", "abbb"]
assert lyndon.runs("TT" + "CAG" * 12 + "TT", sensitive=True)[["start", "end", "period"]].tolist() == [(2, 38, 3)]
