# 11:45: kind cannot be "B" here, or an earlier case has it. Known here: A.
# 12:38: The conditions around this leave payer.name only absent, so payer.name cannot be narrowed.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    status: M
    fields: [{ at: 1, name: kind, codes: [A, B] }, { at: 2, name: payer.name }]
rules:
  - { when: kind == "A", by: kind, cases: { B: { fields: { payer: M } } } }
  - { when: absent(payer), fields: { payer.name: { format: an..3 } } }
