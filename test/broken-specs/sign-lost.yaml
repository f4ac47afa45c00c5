# 19:38: This code has a condition that its amount lacks, so a could be written without its sign. Put both under the same conditions.
# 21:38: This code may be left out, so b could be written without its sign. Make it mandatory, or give it a "default".
# 23:70: This code is in an optional part that its amount is not in, so c could be written without its sign. Make that part mandatory.
# 24:60: d has not been read yet when this is worked out. Put the amount beside its code, or before it.
#   25:39: It is read here.
# 28:9: twin takes its sign from a code, but no code of this record has "signOf" for it.
language: 1
id: test/broken
extends: parts/delimited.yaml
define:
  amount: { type: amount, mark: "." }
  side: { codes: [C, D], negative: [D] }
content:
  - record: line
    status: M
    fields:
      - { at: 1, name: kind }
      - { at: 2, like: amount, name: a }
      - { at: 3, like: side, signOf: a, when: kind == "X" }
      - { at: 4, like: amount, name: b }
      - { at: 5, like: side, signOf: b, name: mark, status: C }
      - { at: 6, like: amount, name: c }
      - fields: [{ at: 7, name: note }, { at: 8, like: side, signOf: c }]
      - { status: M, fields: [{ at: 9, like: side, signOf: d }] }
      - { at: 10, like: amount, name: d }
      - { at: 11, like: amount, name: sound, when: kind == "X" }
      - { at: 12, like: side, signOf: sound, when: kind == "X" }
      - { at: 13, like: amount, name: twin, when: kind == "Y" }
  - record: tail
    status: M
    when: kind == "Z"
    fields: [{ at: 1, like: amount, name: twin }, { at: 2, like: side, signOf: twin }]
