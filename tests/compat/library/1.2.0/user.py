"""A Python program written for 1.2.0. It gives every new argument."""
import lyndon

text = "GG" + "CCCTAA" * 5 + "GG"
rows = lyndon.runs(text, align=["CAG", "TTAGGG"], max_chance=1000)
assert rows[["start", "end", "period", "score", "unit_index", "strand"]].tolist() == [(2, 32, 6, 60, 1, "-")]
assert len(lyndon.runs(text, align="TTAGGG", max_chance=1e-30)) == 0
