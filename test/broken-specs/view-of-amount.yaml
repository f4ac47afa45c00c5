# 7:26: narrative is an amount, but must be text or lines here.
language: 1
id: test/broken
extends: parts/swift.yaml
content:
  - { record: 86, fields: [{ name: narrative, format: 15d }] }
  - { view: details, of: narrative, pattern: "/A/{a}", fields: [{ name: a }] }
