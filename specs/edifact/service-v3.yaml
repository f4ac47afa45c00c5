# The service segments of ISO 9735, syntax version 3.
language: 1
segments:
  UNB:
    title: Interchange header
    elements:
      - S001: [0001 a4, 0002 n1]
      - S002: [0004 an..35, 0007 an..4, 0008 an..14]
      - S003: [0010 an..35, 0007 an..4, 0014 an..14]
      - S004: [0017 n6, 0019 n4]
      - 0020 an..14
      - S005: [0022 an..14, 0025 an2]
      - 0026 an..14
      - 0029 a1
      - 0031 n1
      - 0032 an..35
      - 0035 n1
  UNG:
    title: Functional group header
    elements:
      - 0038 an..6
      - S006: [0040 an..35, 0007 an..4]
      - S007: [0044 an..35, 0007 an..4]
      - S004: [0017 n6, 0019 n4]
      - 0048 an..14
      - 0051 an..2
      - S008: [0052 an..3, 0054 an..3, 0057 an..6]
      - 0058 an..14
  UNH:
    title: Message header
    elements:
      - 0062 an..14
      - S009: [0065 an..6, 0052 an..3, 0054 an..3, 0051 an..2, 0057 an..6]
      - 0068 an..35
      - S010: [0070 n..2, 0073 a1]
  UNT: { title: Message trailer, elements: [0074 n..6, 0062 an..14] }
  UNE: { title: Functional group trailer, elements: [0060 n..6, 0048 an..14] }
  UNZ: { title: Interchange trailer, elements: [0036 n..6, 0020 an..14] }
