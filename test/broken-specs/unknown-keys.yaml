# 9:18: Unknown key "nmae". Did you mean "name"?
# 10:38: "status" cannot be "X". Did you mean "M"?
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, nmae: reference }
      - { at: 2, name: text, status: X }
