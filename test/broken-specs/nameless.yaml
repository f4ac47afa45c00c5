# 8:9: line field 1 has no "name", so what it holds would be dropped in silence. Name it, or give it "const", "derive" or "status: N".
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, format: an..35 }
