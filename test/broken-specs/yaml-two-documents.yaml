# 3:1: A spec file holds one spec. Put what follows --- in a file of its own.
language: 1
---
language: 1
