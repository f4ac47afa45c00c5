# 13:5: trailer cannot be told from entry, which may come at the same point: a line with "99" in positions 1-4 would be read as that. Give them fields with "identifies", or each a "when". If the guide itself leaves it open, give the first "greedy: true".
#   7:5: This one would take it.
language: 1
id: test/broken
extends: parts/fixed.yaml
content:
  - {
      record: entry,
      name: entries,
      item: entry,
      fields: [{ at: 1-4, name: account, matches: '\d+', identifies: true }],
    }
  - { record: trailer, status: M, fields: [{ at: 1-2, const: 99, identifies: true }, { at: 3-4, status: N }] }
