# 14:27: "decimals" has no effect on text. An amount needs "type: amount".
# 15:42: "negative" has no effect without "signOf".
# 16:18: "name" has no effect on a constant, which stays out of the value.
# 17:43: "matches" has no effect on a date.
# 18:27: "token" has no effect outside a pattern.
# 18:40: "pad" has no effect without a "format" that gives the width.
# 19:33: Codes are text, so this field cannot have the type integer.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: a, decimals: 2 }
      - { at: 2, name: b, codes: [C, D], negative: [D] }
      - { at: 3, name: c, const: X }
      - { at: 4, name: d, format: YYMMDD, matches: '\d+' }
      - { at: 5, name: e, token: '\d', pad: zeros }
      - { at: 6, name: f, type: integer, codes: [1, 2] }
