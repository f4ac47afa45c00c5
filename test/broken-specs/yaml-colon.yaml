# 9:22: Nested mappings are not allowed in compact mappings. Text that starts with a quote or holds ": ", a bracket or a comma may need quotes around it.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - at: 1
        description: Note: free text
