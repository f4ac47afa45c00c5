# parts/payments.yaml:12:38: No field is named "amount". Known here: currency, total, reference, payments, payments.currency, payments.total, payments.reference.
#   5:10: Its spec is extended here.
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment/amount: { name: total }
