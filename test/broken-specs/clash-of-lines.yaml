# 8:5: trailer cannot be told from payment, which may come at the same point: any line would be read as that. Give them fields with "identifies", or each a "when". If the guide itself leaves it open, give the first "greedy: true".
#   7:5: This one would take it.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - { record: payment, name: payments, item: payment, fields: [{ at: 1, name: account }] }
  - { record: trailer, status: M, fields: [{ at: 1, const: END, identifies: true }] }
