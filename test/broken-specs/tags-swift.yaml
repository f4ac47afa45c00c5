# 6:19: ":20:" is no tag. A SWIFT tag is up to three digits or capitals without the colons, such as 28C.
# 8:15: "28c" is no tag. A SWIFT tag is up to three digits or capitals without the colons, such as 28C.
language: 1
id: test/broken
extends: parts/swift.yaml
wire: { opening: [":20:"] }
content:
  - { record: 28c, fields: [{ name: number }] }
