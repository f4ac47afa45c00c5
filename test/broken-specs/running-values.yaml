# 8:30: distinct can only be used in a rule.
# 10:30: records() can only be used in a field without a name.
# 11:30: previous(amount) cannot be used inside all. Use it in a rule of the payment.
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment/reference: { when: distinct(currency) }
rules:
  - { code: too-long, check: records() < 100, message: No. }
  - { code: unsorted, check: "all(payments, previous(amount) <= amount)", message: No. }
