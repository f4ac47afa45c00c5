# 7:5: :21: is not used, so its field related would never be read or written. Leave its named fields out.
#   7:39: The field is here.
language: 1
id: test/broken
extends: parts/swift.yaml
content:
  - { record: 21, status: N, fields: [{ name: related }] }
