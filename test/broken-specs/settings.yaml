# 8:71: The default "hots" is not among the values. Did you mean "host"?
# 9:42: A setting that is a flag needs "values: [true, false]".
# 10:40: The values of a setting are either some texts, or true and false.
language: 1
id: test/broken
extends: parts/payments.yaml
settings:
  channel: { description: The channel., values: [web, host], default: hots }
  swap: { description: A flag., default: true }
  mixed: { description: Both., values: [a, true] }
