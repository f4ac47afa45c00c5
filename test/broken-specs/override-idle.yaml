# 8:29: "codes" is a list, so this cannot be added to it.
#   parts/payments.yaml:8:41: It is here.
# 9:30: "status" has no effect on a part that is removed.
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  currency: { add: { codes: { USD: Dollar } } }
  reference: { remove: true, status: M }
