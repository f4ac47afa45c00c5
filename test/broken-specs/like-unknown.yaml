# 10:38: Nothing is defined as "acount". Did you mean "account"?
# 10:63: "both" is a list, so no other key can stand beside this "like".
language: 1
id: test/broken
extends: parts/delimited.yaml
define:
  account: { name: account }
  both: [{ at: 2, name: a }]
content:
  - { record: line, fields: [{ like: acount, at: 1 }, { like: both, status: M }] }
