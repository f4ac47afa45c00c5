# 2:11: "language" cannot be 2. Did you mean "1"?
language: 2
