# 9:33: distinct can only be used in a rule.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: a }
      - { at: 2, name: b, when: distinct(a) }
