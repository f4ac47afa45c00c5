# The data segments of directory D.01B that the guides use.
language: 1
segments:
  AUT: { title: Authentication result, elements: [9280 an..35, 9282 an..35] }
  BGM:
    title: Beginning of message
    elements:
      - C002: [1001 an..3, 1131 an..17, 3055 an..3, 1000 an..35]
      - C106: [1004 an..35, 1056 an..9, 1060 an..6]
      - 1225 an..3
      - 4343 an..3
  CNT: { title: Control total, elements: [C270: [6069 an..3, 6066 n..18, 6411 an..3]] }
  COM: { title: Communication contact, elements: [C076: [3148 an..512, 3155 an..3]] }
  CTA: { title: Contact information, elements: [3139 an..3, C056: [3413 an..17, 3412 an..35]] }
  DTM: { title: Date/time/period, elements: [C507: [2005 an..3, 2380 an..35, 2379 an..3]] }
  FII:
    title: Financial institution information
    elements:
      - 3035 an..3
      - C078: [3194 an..35, 3192 an..35, 3192 an..35, 6345 an..3]
      - C088: [3433 an..11, 1131 an..17, 3055 an..3, 3434 an..17, 1131 an..17, 3055 an..3, 3432 an..70, 3436 an..70]
      - 3207 an..3
  LIN:
    title: Line item
    elements:
      - 1082 an..6
      - 1229 an..3
      - C212: [7140 an..35, 7143 an..3, 1131 an..17, 3055 an..3]
      - C829: [5495 an..3, 1082 an..6]
      - 1222 n..2
      - 7083 an..3
  NAD:
    title: Name and address
    elements:
      - 3035 an..3
      - C082: [3039 an..35, 1131 an..17, 3055 an..3]
      - C058: [3124 an..35, 3124 an..35, 3124 an..35, 3124 an..35, 3124 an..35]
      - C080: [3036 an..35, 3036 an..35, 3036 an..35, 3036 an..35, 3036 an..35, 3045 an..3]
      - C059: [3042 an..35, 3042 an..35, 3042 an..35, 3042 an..35]
      - 3164 an..35
      - C819: [3229 an..9, 1131 an..17, 3055 an..3, 3228 an..70]
      - 3251 an..17
      - 3207 an..3
  RFF: { title: Reference, elements: [C506: [1153 an..3, 1154 an..70, 1156 an..6, 4000 an..35, 1060 an..6]] }
