# 6:5: line has the length 8, but its fields reach position 10.
language: 1
id: test/broken
extends: parts/fixed.yaml
content:
  - { record: line, length: 8, fields: [{ at: 1-10, name: a }] }
