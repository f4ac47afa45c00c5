# 8:15: No segment RFX is defined under "segments". Did you mean "RFF"?
# 9:35: RFF has no element 1145. Did you mean "1154"?
# 10:35: FII has 1131 in several places. Write C078/1131 or C088/1131.
language: 1
id: test/broken
extends: parts/edifact.yaml
content:
  - { record: RFX }
  - { record: RFF, fields: [{ at: 1145, name: a }] }
  - { record: FII, fields: [{ at: 1131, name: b }] }
