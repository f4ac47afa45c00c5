# 12:18: "format" has no effect on a text that is cut into "fields", unless it has "wrap". Give the subfields formats.
# 12:47: "check" has no effect beside "fields". Give it to a subfield.
# 13:27: "by" has no effect without "cases".
# 14:11: "cases" needs "by": the field that chooses among them.
# 14:29: "status" has no effect beside "cases". Give it to the fields of each case.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, format: 35x, pattern: "{a}", check: iban, fields: [{ name: a }] }
      - { at: 2, name: b, by: a }
      - { cases: { A: [] }, status: M }
