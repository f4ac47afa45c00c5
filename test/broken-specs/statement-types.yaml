# 7:9: No level has the item "paymnet". Did you mean "payment"?
# 9:37: reference is text, but must be an amount here.
language: 1
id: test/broken
extends: parts/payments.yaml
statement:
  each: paymnet
  account: reference
  entries: { each: payment, amount: reference }
