# 2:11: "language" cannot be 2. Known here: 1.
language: 2
