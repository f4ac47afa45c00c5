# 9:22: YAML reads ": " as the end of a key. Put this text in quotes, or check the indentation.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - at: 1
        description: Note: free text
