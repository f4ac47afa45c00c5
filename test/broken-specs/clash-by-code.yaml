# 13:5: RFF+IV cannot be told from SG1 RFF, which may come at the same point: a segment RFF with "IV" in C506/1153 would be read as that. Give them fields with "identifies", or each a "when". If the guide itself leaves it open, give the first "greedy: true".
#   12:9: This one would take it.
language: 1
id: test/broken
extends: parts/edifact.yaml
content:
  - group: SG1
    name: credits
    item: credit
    content:
      - { record: BGM, status: M, fields: [{ at: 1004, name: number }] }
      - { record: RFF, fields: [{ at: 1153, name: kind, codes: [CR, IV], identifies: true }] }
  - { record: RFF, fields: [{ at: 1153, const: IV, identifies: true }, { at: 1154, name: invoice }] }
