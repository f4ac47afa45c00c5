# 1:1: A spec must be a mapping, with keys such as id and content.
- record: payment
