# 8:28: This expression cannot be read: brackets may nest 20 deep, so split it.
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment:
    rules:
      - { code: a, check: "(((((((((((((((((((((amount))))))))))))))))))))) > 0", message: No. }
