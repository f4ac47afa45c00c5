# 12:27: amount is an amount, but must be true or false here.
# 13:40: 1 is a count, but must be text here.
# 14:28: slice takes 3 arguments.
# 15:33: reference is text, but must be a list here.
# 16:36: Nothing can be divided by zero.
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
      - { code: e, check: amount / 0 > 1, message: No. }
