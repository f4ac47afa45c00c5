# 9:43: address has up to 4 lines, but room for 2. Give it a cell for each line, or a "separator".
# 10:66: The continuation of text leaves no room for text in a line of 2.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1-2, name: address, format: 4*35x }
      - { at: 3, name: text, format: 2*2x, separator: "|", wrap: { continuation: // } }
