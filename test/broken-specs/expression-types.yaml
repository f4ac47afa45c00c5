# 11:27: amount is an amount, but must be true or false here.
# 12:40: 1 is a count, but must be text here.
# 13:28: slice takes 3 arguments.
# 14:33: reference is text, but must be a list here.
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment:
    rules:
      - { code: a, check: amount, message: No. }
      - { code: b, check: reference == 1, message: No. }
      - { code: c, check: 'slice(reference, 1) == "A"', message: No. }
      - { code: d, check: count(reference) > 1, message: No. }
