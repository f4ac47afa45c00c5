# NO PROBLEM
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, pattern: "{a}/{a}", fields: [{ name: a }] }
