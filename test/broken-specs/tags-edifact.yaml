# 6:15: "RFF+CR" is no tag. A segment's tag is three capitals or digits, such as RFF.
language: 1
id: test/broken
extends: parts/edifact.yaml
content:
  - { record: RFF+CR }
