# 6:1: A statement's mapping needs "account".
# 8:3: The mapping of entries needs "amount".
language: 1
id: test/broken
extends: parts/payments.yaml
statement:
  each: payment
  entries: { each: payment }
