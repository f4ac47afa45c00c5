# 6:36: "at" must be a position such as 15, a range such as 1-6, or 19- for the rest of the line.
language: 1
id: test/broken
extends: parts/fixed.yaml
content:
  - { record: line, fields: [{ at: 9-3, name: a }] }
