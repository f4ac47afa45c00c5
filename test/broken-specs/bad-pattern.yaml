# 11:33: This pattern cannot be read: expected "}".
# 12:27: No subfield fills {number}.
# 12:71: The pattern has no {nubmer}. Did you mean "number"?
# 13:27: Nothing tells where {b} ends. Give it a format, codes or a "token".
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, pattern: "/A/{a", fields: [{ name: a }] }
      - { at: 2, pattern: "{year}/{number}", fields: [{ name: year }, { name: nubmer }] }
      - { at: 3, pattern: "{b}{c}", fields: [{ name: b }, { name: c }] }
