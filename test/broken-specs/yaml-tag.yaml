# 9:17: YAML reads a leading ! as a tag. Put the text in quotes: "!a".
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - at: 1
        format: !a
