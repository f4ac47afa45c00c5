# 7:5: head ends with field 1, but field 2 is described.
# 8:5: In the "size" of tail, usual (3) and written (2) must lie between least (3) and most (2).
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - { record: head, status: M, size: { most: 1 }, fields: [{ at: 2, name: a }] }
  - { record: tail, status: M, size: { least: 3 }, fields: [{ at: 2, name: b }] }
