# 9:17: YAML reads a leading [ as a list. Put the text in quotes: "[/34x]15d".
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - at: 1
        format: [/34x]15d
