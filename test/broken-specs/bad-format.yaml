# 11:37: "an.35" is no format. Formats look like an..35, n6, 16x, 3!a, 4*35x, 15d or YYMMDD.
# 12:9: A date needs a picture as its "format", such as YYYYMMDD.
# 13:9: An amount needs "mark": its decimal mark, or none.
# 14:15: A field in several cells needs a format with lines, such as 4*35x.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: a, format: an.35 }
      - { at: 2, name: b, type: date }
      - { at: 3, name: c, type: amount }
      - { at: 4-5, name: d }
