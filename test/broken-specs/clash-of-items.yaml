# 7:5: An empty note would be written as nothing, and be lost. Make one of its records mandatory.
# 12:9: Nothing tells where one note ends: any field :21: could start the next, but would be added to the one before. Start each note with a mandatory record that comes once.
language: 1
id: test/broken
extends: parts/swift.yaml
content:
  - group: note
    name: notes
    item: note
    content:
      - { record: 20, fields: [{ name: reference }] }
      - { record: 21, fields: [{ name: related }] }
