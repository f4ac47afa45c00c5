# 8:32: "decimals" has no effect on text. An amount needs "type: amount".
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment:
    rules:
      - fields: { reference: { decimals: 2 } }
