# 10:3: The override "1" matches 2 places. Name a parent before it, or add #1, #2 and so on.
#   8:41: One of them is here.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - { record: head, status: M, fields: [{ at: 1, name: a }] }
  - { record: tail, status: M, fields: [{ at: 1, name: b }] }
override:
  1: { status: M }
