# 9:41: This code is never written, so amount would be written without its sign.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: amount, type: amount, mark: "." }
      - { at: 2, codes: [C, D], signOf: amount, negative: [D], write: false }
