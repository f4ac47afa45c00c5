# 8:27: The pattern has {a} twice. Give each place a subfield of its own, and name it with "at".
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, pattern: "{a}/{a}", fields: [{ name: a }] }
