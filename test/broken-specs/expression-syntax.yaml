# 10:35: This expression cannot be read: expected a value.
# 11:36: This expression cannot be read: a comparison is written "==" or "!=".
# 12:38: This expression cannot be read: write "and".
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment:
    rules:
      - { code: a, check: amount >, message: No. }
      - { code: b, check: currency = "EUR", message: No. }
      - { code: c, check: amount > 0 && amount < 9, message: No. }
