# 13:36: When sequence is not given, it is filled in only after this condition is tested. Test what it is worked out from.
#   12:57: It is filled in here.
# 17:41: note has a condition, so it is taken only after each line. Move this to the level around it.
#   13:24: It is here.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: head
    status: M
    fields:
      - { at: 1, name: sequence, type: integer, derive: position() }
      - { at: 2, name: note, when: sequence > 1 }
  - record: line
    name: lines
    item: line
    fields: [{ at: 1, name: text, when: present(note) }]
