# 10:15: b is in the same cell as a. Fields may share a place only when each has a "when" of its own.
#   9:15: The other is here.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: a }
      - { at: 1, name: b }
