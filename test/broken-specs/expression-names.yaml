# 11:27: No field is named "amuont". Did you mean "amount"?
# 12:27: There is no function "lenght". Did you mean "length"?
# 13:39: currency is never "EUE". Did you mean "EUR"?
# 14:27: There is no setting "swap".
language: 1
id: test/broken
extends: parts/payments.yaml
override:
  payment:
    rules:
      - { code: a, check: amuont > 0, message: No. }
      - { code: b, check: lenght(reference) > 0, message: No. }
      - { code: c, check: currency == "EUE", message: No. }
      - { code: d, check: settings.swap, message: No. }
