# 2:1: A spec states the version of its language. Start it with "language: 1".
id: test/broken
