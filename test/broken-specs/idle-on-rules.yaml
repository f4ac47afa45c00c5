# 10:11: "when" has no effect without "check", "fields", "by" or "rules".
# 10:37: "code" has no effect without "check" or "fields" beside it.
# 11:11: "only" has no effect without "by".
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment:
    rules:
      - { when: present(reference), code: lonely }
      - { only: [reference] }
