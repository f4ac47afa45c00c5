# The data segments of directory D.96A that the guides use.
language: 1
segments:
  AJT: { title: Adjustment details, elements: [4465 an..3, 1082 n..6] }
  AUT: { title: Authentication result, elements: [9280 an..35, 9282 an..35] }
  BGM:
    title: Beginning of message
    elements: [C002: [1001 an..3, 1131 an..3, 3055 an..3, 1000 an..35], 1004 an..35, 1225 an..3, 4343 an..3]
  BUS:
    title: Business function
    elements:
      - C521: [4027 an..3, 4025 an..3, 1131 an..3, 3055 an..3, 4022 an..70]
      - 3279 an..3
      - 4487 an..3
      - C551: [4383 an..3, 1131 an..3, 3055 an..3]
      - 4463 an..3
  CNT: { title: Control total, elements: [C270: [6069 an..3, 6066 n..18, 6411 an..3]] }
  CUX:
    title: Currencies
    elements:
      - C504: [6347 an..3, 6345 an..3, 6343 an..3, 6348 n..4]
      - C504: [6347 an..3, 6345 an..3, 6343 an..3, 6348 n..4]
      - 5402 n..12
      - 6341 an..3
  DLI: { title: Document line identification, elements: [1073 an..3, 1082 n..6] }
  DOC:
    title: Document/message details
    elements:
      - C002: [1001 an..3, 1131 an..3, 3055 an..3, 1000 an..35]
      - C503: [1004 an..35, 1373 an..3, 1366 an..35, 3453 an..3]
      - 3153 an..3
      - 1220 n..2
      - 1218 n..2
  DTM: { title: Date/time/period, elements: [C507: [2005 an..3, 2380 an..35, 2379 an..3]] }
  FCA:
    title: Financial charges allocation
    elements: [4471 an..3, C878: [3434 an..17, 1131 an..3, 3055 an..3, 3194 an..35, 6345 an..3]]
  FII:
    title: Financial institution information
    elements:
      - 3035 an..3
      - C078: [3194 an..35, 3192 an..35, 3192 an..35, 6345 an..3]
      - C088: [3433 an..11, 1131 an..3, 3055 an..3, 3434 an..17, 1131 an..3, 3055 an..3, 3432 an..70, 3436 an..70]
      - 3207 an..3
  FTX:
    title: Free text
    elements:
      - 4451 an..3
      - 4453 an..3
      - C107: [4441 an..3, 1131 an..3, 3055 an..3]
      - C108: [4440 an..70, 4440 an..70, 4440 an..70, 4440 an..70, 4440 an..70]
      - 3453 an..3
  GIS: { title: General indicator, elements: [C529: [7365 an..3, 1131 an..3, 3055 an..3, 7187 an..17]] }
  INP:
    title: Parties to instruction
    elements:
      - C849: [3301 an..17, 3285 an..17]
      - C522: [4403 an..3, 4401 an..3, 1131 an..3, 3055 an..3, 4400 an..35]
      - C850: [4405 an..3, 3036 an..35]
      - 1229 an..3
  LIN:
    title: Line item
    elements:
      - 1082 n..6
      - 1229 an..3
      - C212: [7140 an..35, 7143 an..3, 1131 an..3, 3055 an..3]
      - C829: [5495 an..3, 1082 n..6]
      - 1222 n..2
      - 7083 an..3
  MOA: { title: Monetary amount, elements: [C516: [5025 an..3, 5004 n..18, 6345 an..3, 6343 an..3, 4405 an..3]] }
  NAD:
    title: Name and address
    elements:
      - 3035 an..3
      - C082: [3039 an..35, 1131 an..3, 3055 an..3]
      - C058: [3124 an..35, 3124 an..35, 3124 an..35, 3124 an..35, 3124 an..35]
      - C080: [3036 an..35, 3036 an..35, 3036 an..35, 3036 an..35, 3036 an..35, 3045 an..3]
      - C059: [3042 an..35, 3042 an..35, 3042 an..35, 3042 an..35]
      - 3164 an..35
      - 3229 an..9
      - 3251 an..9
      - 3207 an..3
  PAI:
    title: Payment instructions
    elements: [C534: [4439 an..3, 4431 an..3, 4461 an..3, 1131 an..3, 3055 an..3, 4435 an..3]]
  PIA:
    title: Additional product id
    elements:
      - 4347 an..3
      - C212: [7140 an..35, 7143 an..3, 1131 an..3, 3055 an..3]
      - C212: [7140 an..35, 7143 an..3, 1131 an..3, 3055 an..3]
      - C212: [7140 an..35, 7143 an..3, 1131 an..3, 3055 an..3]
      - C212: [7140 an..35, 7143 an..3, 1131 an..3, 3055 an..3]
      - C212: [7140 an..35, 7143 an..3, 1131 an..3, 3055 an..3]
  PRC:
    { title: Process identification, elements: [C242: [7187 an..17, 1131 an..3, 3055 an..3, 7186 an..35, 7186 an..35]] }
  RFF: { title: Reference, elements: [C506: [1153 an..3, 1154 an..35, 1156 an..6, 4000 an..35]] }
  SEQ: { title: Sequence details, elements: [1245 an..3, C286: [1050 an..6, 1159 an..3, 1131 an..3, 3055 an..3]] }
