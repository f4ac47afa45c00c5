# 3:5: A spec with an id needs "title", "source", "direction", "content".
language: 1
id: test/broken
syntax: delimited
