# 11:27: line positions 1-3 needs up to 4 characters, but has room for 3.
# 12:40: date needs up to 8 characters, but has room for 6.
# 13:69: amount needs up to 11 characters with its decimal mark, but has room for 10.
# 14:42: text needs up to 35 characters, but has room for 10.
language: 1
id: test/broken
extends: parts/fixed.yaml
content:
  - record: line
    fields:
      - { at: 1-3, const: HEAD }
      - { at: 4-9, name: date, format: YYYYMMDD }
      - { at: 10-19, name: amount, type: amount, mark: ",", format: n..10 }
      - { at: 20-29, name: text, format: an..35 }
