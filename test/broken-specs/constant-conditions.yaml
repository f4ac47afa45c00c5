# 6:30: "currency" == "EUR" names no field, so it always comes out the same.
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment/reference: { when: '"currency" == "EUR"' }
