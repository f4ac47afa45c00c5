# 10:25: YAML reads 010 as the number 10. Put it in quotes: "010".
# 11:25: YAML reads 1.10 as the number 1.1. Put it in quotes: "1.10".
# 12:25: YAML reads 12345678901234567890 as the number 12345678901234567000. Put it in quotes: "12345678901234567890".
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, const: 010 }
      - { at: 2, const: 1.10 }
      - { at: 3, const: 12345678901234567890 }
