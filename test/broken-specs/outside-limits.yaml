# 13:25: The constant "ABC" does not fit the format n3.
# 14:34: The code "EURO" does not fit the format a3.
# 15:62: "transfr" is not among this field's values. Did you mean "transfer"?
# 16:52: "251301" is no value of this field, whose values are written YYYY-MM-DD.
# 17:63: 100 has more than 2 digits.
# 18:78: At least 3 decimals are written, but at most 2 allowed.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, const: ABC, format: n3 }
      - { at: 2, name: a, codes: [EUR, EURO], format: a3 }
      - { at: 3, name: b, codes: [transfer, split], default: '"transfr"' }
      - { at: 4, name: c, format: YYMMDD, default: '"251301"' }
      - { at: 5, name: d, type: integer, format: n2, default: "100" }
      - { at: 6, name: e, type: amount, mark: ".", decimals: 2, minDecimals: 3 }
