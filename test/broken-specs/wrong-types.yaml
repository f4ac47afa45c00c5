# 11:24: "name" must be in camel case, with dots for objects, such as beneficiary.postcode.
# 12:40: "default" must be text. Put it in quotes: "1".
# 13:36: "trim" must be true or false.
# 15:14: "name" has no value. For the text null or ~, or one that starts with #, use quotes.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: Value_Date }
      - { at: 2, name: count, default: 1 }
      - { at: 3, name: flag, trim: yes }
      - at: 4
        name:
