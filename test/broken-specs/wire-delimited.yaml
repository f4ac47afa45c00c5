# 6:20: "separator" must be one character, and no letter, digit or line end.
# 6:26: "decimalMark" has no effect in the delimited syntax.
language: 1
id: test/broken
extends: parts/payments.yaml
wire: { separator: ";;", decimalMark: "," }
