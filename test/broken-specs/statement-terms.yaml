# 8:11: A statement is made from the value alone, so it cannot use position(). Derive a field from that.
language: 1
id: test/broken
extends: parts/payments.yaml
statement:
  each: payment
  account: reference
  number: text(position())
  entries: { each: payment, amount: amount }
