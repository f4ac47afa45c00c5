# 10:36: (\d+)+ can match the same text in many ways, so a text that fails could take exponential time. Let each repeat start or end with a character that only it takes.
# 11:36: (?:a|ab|b)* can match the same text in many ways, so a text that fails could take exponential time. Let each repeat start or end with a character that only it takes.
# 12:36: (?:.*,){12} can match the same text in many ways, so a text that fails could take exponential time. Let each repeat start or end with a character that only it takes.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: a, matches: '(\d+)+' }
      - { at: 2, name: b, matches: "(?:a|ab|b)*c" }
      - { at: 3, name: c, matches: "(?:.*,){12}" }
