# 8:40: The item "state" would clash with a name in the generated code. Choose another.
# 8:71: "constructor" has a meaning on every JavaScript object. Choose another name.
# 8:101: "today" has a meaning in expressions. Choose another name.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - { record: line, name: lines, item: state, fields: [{ at: 1, name: constructor }, { at: 2, name: today }] }
