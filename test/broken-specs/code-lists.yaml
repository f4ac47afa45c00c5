# 13:34: The code "A" is listed twice.
# 14:34: A99..A01 is no range. A range counts up in at most three digits after one prefix, as A01..A99 does.
# 15:34: Either every code stands for true or false, or none does.
# 16:53: "X" is no code here. Known here: C, D.
# 16:66: "D" cannot be a code and mean "empty".
# 17:36: An earlier case has "D".
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: a, codes: [A, B, A] }
      - { at: 2, name: b, codes: [A99..A01] }
      - { at: 3, name: c, codes: { Y: { value: true }, N: No } }
      - { at: 4, name: d, codes: [C, D], also: { c: X }, filler: D }
      - { by: d, cases: { C D: [], D: [] } }
