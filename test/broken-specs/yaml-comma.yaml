# 9:39: Inside { }, YAML ends the value 1 at the comma, and reads "50" as a key. Put the whole value in quotes.
# 10:49: Inside { }, YAML ends the value Town at the comma, and reads "or village" as a key. Put the whole value in quotes.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: fee, filler: 1,50 }
      - { at: 2, name: city, description: Town, or village }
