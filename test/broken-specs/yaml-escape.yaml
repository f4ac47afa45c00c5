# 8:42: In double quotes, YAML reads \d as an escape. Put a regular expression in single quotes.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: number, matches: "\d+" }
