# 10:35: YYmmDD is no whole date or time. A date has YYYY or YY, then MM and DD or else DDD; a time has hh, mm and ss.
# 11:35: MMDD has no year, so it needs "near": the date that it lies nearest to.
# 12:49: "near" has no effect on a date that has a year.
language: 1
id: test/broken
extends: parts/delimited.yaml
content:
  - record: line
    fields:
      - { at: 1, name: a, format: YYmmDD }
      - { at: 2, name: b, format: MMDD }
      - { at: 3, name: c, format: YYMMDD, near: a }
