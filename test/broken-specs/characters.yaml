# 5:13: "characters" is the inside of one class, such as A-Z0-9. Leave out the brackets, and write \] for a ].
language: 1
id: test/broken
extends: parts/payments.yaml
characters: "[A-Z]"
