# 5:16: The quote must differ from the separator.
language: 1
id: test/broken
extends: parts/payments.yaml
wire: { quote: "," }
