# 21:45: The conditions around this leave kind only "A", so kind != "B" tests for what cannot be.
# 23:51: The conditions around this leave currency only "EUR", so currency != "PLN" tests for what cannot be.
# 24:26: The conditions around this leave currency only "EUR" or "USD", so currency == "PLN" tests for what cannot be.
# 25:44: The conditions around this leave urgent only false or absent, so urgent tests for what cannot be.
# 26:47: The conditions around this leave payer.name only absent, so it cannot be used.
# 27:62: The conditions around this leave kind only "A" or "B", so kind == "C" tests for what cannot be.
language: 1
id: test/broken
extends: parts/delimited.yaml
define:
  rule: { code: odd, message: Odd. }
content:
  - record: line
    status: M
    fields:
      - { at: 1, name: currency }
      - { at: 2, name: kind, codes: [A, B, C] }
      - { at: 3, name: urgent, codes: { Y: { value: true } } }
      - { at: 4, name: payer.name }
      - when: kind == "A"
        fields: [{ at: 5, name: note, when: kind != "B" }]
rules:
  - { like: rule, when: currency == "EUR", check: currency != "PLN" }
  - { like: rule, check: 'currency not in ["EUR", "USD"] or currency == "PLN"' }
  - { like: rule, when: not urgent, check: urgent }
  - { like: rule, when: absent(payer), check: length(payer.name) > 3 }
  - { by: kind, cases: { A B: { rules: [{ like: rule, check: kind == "C" }] } } }
  - { like: rule, when: 'currency in ["EUR", "PLN"]', check: currency != "PLN" or urgent }
