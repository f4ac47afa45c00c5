# 11:36: A token cannot capture: write (?: for (.
# 12:38: A marker has at least one character, but this can match none.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - at: 1
        pattern: "{a}{b}"
        fields: [{ name: a, token: '(?<x>\d)' }, { name: b }]
      - { at: 2, markers: { unknown: '\d*' }, fields: [{ at: "?20", name: c }] }
