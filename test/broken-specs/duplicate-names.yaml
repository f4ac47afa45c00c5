# 10:24: The name "payer.name" is used twice in file.
#   9:24: It is first used here.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: payer }
      - { at: 2, name: payer.name }
