# parts/library.yaml:3:36: There is no check "ibna". Did you mean "iban"?
#   parts/library.yaml:4:19: "account" is brought in here.
#   9:38: "party" is brought in here.
language: 1
id: test/broken
extends: parts/delimited.yaml
use: [parts/library.yaml]
content:
  - { record: line, fields: [{ like: party }] }
