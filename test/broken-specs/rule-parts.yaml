# 10:9: A rule with a "check" needs a "code" and a "message".
# 11:15: "by" must name a field that has a closed list of codes.
# 12:34: currency cannot be "USD" here, or an earlier case has it. Known here: EUR, PLN, absent.
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment:
    rules:
      - { check: amount > 0 }
      - { by: reference, cases: { A: {} } }
      - { by: currency, cases: { USD: {} } }
