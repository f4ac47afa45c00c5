language: 1
title: Test
source: Invented
syntax: edifact
direction: to-bank
segments:
  BGM: { title: Beginning, elements: [1004 an..35] }
  RFF: { title: Reference, elements: [{ C506: [1153 an..3, 1154 an..35] }] }
  FII: { title: Bank, elements: [{ C078: [1131 an..3] }, { C088: [1131 an..3] }] }
