# 13:30: "of" must name a field of lines in the same entry.
# 13:30: The view details needs a "pattern" or "markers" to cut its text.
language: 1
id: test/broken
extends: parts/swift.yaml
content:
  - { record: 86, fields: [{ name: narrative, format: 6*65x }] }
  - group: entry
    name: entries
    item: entry
    content:
      - { record: 61, status: M, fields: [{ name: text }] }
      - { view: details, of: narrative, fields: [{ at: 1, name: a }] }
