# 10:24: a is read but never written, so building would lose it. Add a field of that name that is written.
# 11:24: b is of another type than its written twin.
#   12:24: The twin is here.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: a, write: false }
      - { at: 2, name: b, type: integer, write: false }
      - { at: 3, name: b }
