# 12:41: "signOf" needs "negative": the codes that mean money out.
# 13:73: "signOf" must name an amount of the same record.
# 13:92: "DR" is no code here. Known here: C, D.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: head
    status: M
    fields:
      - { at: 1, name: amount, type: amount, mark: "." }
      - { at: 2, codes: [C, D], signOf: amount }
  - { record: tail, status: M, fields: [{ at: 1, codes: [C, D], signOf: amount, negative: [DR] }] }
