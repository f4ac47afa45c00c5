# 9:5: No field of line covers positions 21-30. For a filler, write { at: 21-30, status: N }.
# 13:15: b overlaps a. Fields may share a place only when each has a "when" of its own.
#   12:15: The other is here.
# 14:15: No field of line covers positions 11-13. For a filler, write { at: 11-13, status: N }.
language: 1
id: test/broken
extends: parts/fixed.yaml
content:
  - record: line
    length: 30
    fields:
      - { at: 1-6, name: a }
      - { at: 6-10, name: b }
      - { at: 14-20, name: c }
