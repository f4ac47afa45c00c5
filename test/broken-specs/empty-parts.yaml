# 9:5: The group nothing needs "content" with at least one record.
# 10:5: The record blank needs "fields", since an empty line is no record.
# 11:36: "at" is empty. Fill it, or leave it out.
# 11:76: "codes" is empty. Fill it, or leave it out.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - { group: nothing, content: [] }
  - { record: blank }
  - { record: line, fields: [{ at: [], name: a }, { at: 2, name: b, codes: [] }] }
