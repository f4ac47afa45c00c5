# 7:14: This is no regular expression: unterminated group.
# 8:14: (?:\w+,?)* can match the same text in many ways, so a text that fails could take exponential time. Let each repeat start or end with a character that only it takes.
language: 1
id: test/broken
extends: parts/payments.yaml
detect:
  requires: ["^(EUR"]
  suggests: ['^(?:\w+,?)*$']
