# 6:3: The override "payment/curency" matches nothing. Did you mean "currency"?
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment/curency: { status: M }
