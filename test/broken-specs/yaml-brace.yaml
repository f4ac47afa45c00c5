# 9:18: YAML reads a leading { as a mapping. Put the text in quotes: "{year}/{number}".
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - at: 1
        pattern: {year}/{number}
