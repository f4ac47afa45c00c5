# 9:21: "stream" has no effect without "item", which makes this a list.
# 9:35: "length" has no effect unless the syntax is fixed.
# 9:47: "by" has no effect without "cases".
# 10:27: The status N has no effect on a group. Give it to the records.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - { record: line, stream: true, length: 80, by: 1, fields: [{ at: 1, name: a }] }
  - { group: old, status: N, content: [{ record: more, fields: [{ at: 1, name: b }] }] }
