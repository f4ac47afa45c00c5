# 9:14: Definitions name each other in a circle: a → b → a.
#   8:14: "b" is brought in here.
#   11:38: "a" is brought in here.
language: 1
id: test/broken
extends: parts/delimited.yaml
define:
  a: { like: b }
  b: { like: a }
content:
  - { record: line, fields: [{ like: a }] }
