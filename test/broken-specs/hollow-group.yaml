# 6:5: head is mandatory, but all in it is optional. Make a record in it mandatory.
language: 1
id: test/broken
extends: parts/swift.yaml
content:
  - group: head
    status: M
    content: [{ record: 20, fields: [{ name: reference }] }]
