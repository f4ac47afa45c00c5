# 6:13: YAML reads a colon at the end as the end of a key. Write a SWIFT tag without its colons, and put any other such text in quotes: ":20:".
language: 1
id: test/broken
extends: parts/swift.yaml
content:
  - record: :20:
    status: M
