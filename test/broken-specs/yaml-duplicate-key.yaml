# 11:9: "name" is given twice.
#   10:9: It is first given here.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - at: 1
        name: one
        name: two
