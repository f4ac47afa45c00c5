# 8:49: (x*)* can match the same text in many ways, so a text that fails could take exponential time. Let each repeat start or end with a character that only it takes.
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment:
    rules:
      - { code: odd, check: "matches(reference, '(x*)*y')", message: No. }
