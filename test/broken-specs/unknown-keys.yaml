# 9:18: Unknown key "nmae". Did you mean "name"?
# 10:38: "status" cannot be "X". Known here: M, R, C, O, A, D, N.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, nmae: reference }
      - { at: 2, name: text, status: X }
