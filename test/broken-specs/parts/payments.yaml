language: 1
extends: delimited.yaml
content:
  - record: payment
    name: payments
    item: payment
    fields:
      - { at: 1, name: currency, codes: [EUR, PLN] }
      - { at: 2, name: amount, type: amount, mark: "." }
      - { at: 3, name: reference }
    rules:
      - { code: not-positive, check: amount > 0, message: An amount is positive. }
