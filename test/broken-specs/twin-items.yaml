# 7:38: The types of the items "orderInput" and "order" would share a name. Choose another.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - { record: a, name: orders, item: order, fields: [{ at: 1, const: A, identifies: true }] }
  - { record: b, name: inputs, item: orderInput, fields: [{ at: 1, const: B, identifies: true }] }
