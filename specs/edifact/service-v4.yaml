# The envelope's segments in ISO 9735, syntax version 4. Each holds all that it did in the earlier versions.
language: 1
segments:
  UNB:
    title: Interchange header
    elements:
      - S001: [0001 a4, 0002 an1, 0080 an..6, 0133 an..3, 0076 an2]
      - S002: [0004 an..35, 0007 an..4, 0008 an..35, 0042 an..35]
      - S003: [0010 an..35, 0007 an..4, 0014 an..35, 0046 an..35]
      - S004: [0017 n8, 0019 n4]
      - 0020 an..14
      - S005: [0022 an..14, 0025 an2]
      - 0026 an..14
      - 0029 a1
      - 0031 n1
      - 0032 an..35
      - 0035 n1
  UNG:
    title: Group header
    elements:
      - 0038 an..6
      - S006: [0040 an..35, 0007 an..4]
      - S007: [0044 an..35, 0007 an..4]
      - S004: [0017 n8, 0019 n4]
      - 0048 an..14
      - 0051 an..3
      - S008: [0052 an..3, 0054 an..3, 0057 an..6]
      - 0058 an..14
  UNH:
    title: Message header
    elements:
      - 0062 an..14
      - S009: [0065 an..6, 0052 an..3, 0054 an..3, 0051 an..3, 0057 an..6, 0110 an..6, 0113 an..6]
      - 0068 an..35
      - S010: [0070 n..2, 0073 a1]
      - S016: [0115 an..14, 0116 an..3, 0118 an..3, 0051 an..3]
      - S017: [0121 an..14, 0122 an..3, 0124 an..3, 0051 an..3]
      - S018: [0127 an..14, 0128 an..3, 0130 an..3, 0051 an..3]
  UNT: { title: Message trailer, elements: [0074 n..10, 0062 an..14] }
  UNE: { title: Group trailer, elements: [0060 n..6, 0048 an..14] }
  UNZ: { title: Interchange trailer, elements: [0036 n..6, 0020 an..14] }
