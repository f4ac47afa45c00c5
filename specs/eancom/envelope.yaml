# The envelope of EANCOM 2002, syntax version 4. A spec that extends it defines `messageType` and `body`.
language: 1
extends: ../edifact/envelope.yaml
use: [../edifact/d01b.yaml]
wire: { decimalMark: ".", version: 4 }

define:
  gln: { description: A Global Location Number., status: M, format: n13 }
  validGln: { check: gln, severity: warning }
  interchangeHeader:
    record: UNB
    status: M
    missing: warning
    fields:
      - like: repertoire
        description: The character set. Any other than UNOA must be agreed with the recipient.
        codes: [UNOA, UNOB, UNOC, UNOD, UNOE, UNOF, UNOG, UNOH, UNOI, UNOJ, UNOK, UNOW, UNOY]
        default: '"UNOA"'
      - { like: version, codes: [4], default: '"4"' }
      - { like: gln, at: "0004", name: sender.id }
      - { at: S002/0007, const: 14 }
      - { at: "0008", name: sender.internalId, description: An address inside the sender's organisation. }
      - { like: gln, at: "0010", name: recipient.id }
      - { at: S003/0007, const: 14 }
      - { at: "0014", name: recipient.internalId, description: An address inside the recipient's organisation. }
      - { like: date, format: YYYYMMDD }
      - { like: time }
      - { like: reference }
      - { like: password }
      - { at: "0026", name: application, description: The application that the messages are meant for. }
      - { at: "0029", name: priority, open: true, codes: { A: The highest } }
      - { like: acknowledgement }
      - at: "0032"
        name: agreement
        description: The agreement that governs the interchange.
        matches: EANCOM.*
        looksLike: a text that starts with EANCOM
      - { like: test }
    rules:
      - fields: { sender.id: { like: validGln }, recipient.id: { like: validGln } }
  messageOptions: []

readings:
  - Since the only qualifier is GS1's, a party's id must have 13 digits. A wrong check digit gives a warning.
  - UNA is always written, and a file without it is read with the usual separators. Both decimal marks are read.
  - A message without UNB and UNZ, as the guide prints its example, is read and written with a warning.
  - UNOX (ISO 2022) is in the guide's list, but is refused.
  - Groups (UNG and UNE) follow ISO 9735, since the guide allows them and has no tables for them.
unchecked:
  - That the interchange's reference is unique for its sender, and that the character set and password were agreed.
