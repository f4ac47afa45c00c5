# 8:38: YAML reads *65x as an alias. If it is text, put it in quotes: "*65x".
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: text, format: *65x }
