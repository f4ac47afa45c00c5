# 8:5: RFF cannot be told from RFF, which may come at the same point: any segment RFF would be read as that. Give them fields with "identifies", or each a "when". If the guide itself leaves it open, give the first "greedy: true".
#   7:5: This one would take it.
language: 1
id: test/broken
extends: parts/edifact.yaml
content:
  - { record: RFF, fields: [{ at: 1153, const: CR }, { at: 1154, name: reference }] }
  - { record: RFF, fields: [{ at: 1153, const: IV }, { at: 1154, name: invoice }] }
