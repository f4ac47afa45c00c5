# 7:26: narrative is text, but must be lines here.
language: 1
id: test/broken
extends: parts/swift.yaml
content:
  - { record: 86, fields: [{ name: narrative, format: 65x }] }
  - { view: details, of: narrative, pattern: "/A/{a}", fields: [{ name: a }] }
