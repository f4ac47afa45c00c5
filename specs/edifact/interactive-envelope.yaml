# The envelope of interactive EDIFACT, which came with syntax version 4.
# A spec that extends it defines `messageType` (the fields of UIH's S306) and `body` (what lies between UIH and UIT).
language: 1
syntax: edifact
wire: { version: 4 }

segments:
  UIB:
    title: Interactive interchange header
    elements:
      - S001: [0001 a4, 0002 an1, 0080 an..6, 0133 an..3, 0076 an2]
      - S302: [0300 an..35, 0303 an..35, 0051 an..3, 0304 an..35]
      - S303: [0306 an..35, 0303 an..35, 0051 an..3]
      - S018: [0127 an..14, 0128 an..3, 0130 an..3, 0051 an..3]
      - S305: [0311 an..14, 0342 an..3, 0344 an..3, 0051 an..3]
      - S002: [0004 an..35, 0007 an..4, 0008 an..35, 0042 an..35]
      - S003: [0010 an..35, 0007 an..4, 0014 an..35, 0046 an..35]
      - S300: [0338 n..8, 0314 an..15, 0336 n4]
      - 0325 a1
      - 0035 n1
  UIH:
    title: Interactive message header
    elements:
      - S306: [0065 an..6, 0052 an..3, 0054 an..3, 0113 an..6, 0051 an..3, 0057 an..6]
      - 0340 an..35
      - S302: [0300 an..35, 0303 an..35, 0051 an..3, 0304 an..35]
      - S301: [0320 n..6, 0323 a1, 0325 a1]
      - S300: [0338 n..8, 0314 an..15, 0336 n4]
      - 0035 n1
  UIT: { title: Interactive message trailer, elements: [0340 an..35, 0074 n..10] }
  UIZ:
    title: Interactive interchange trailer
    elements:
      - S302: [0300 an..35, 0303 an..35, 0051 an..3, 0304 an..35]
      - 0036 n..6
      - 0325 a1

define:
  dialogueReference:
    name: dialogue
    description: Ties together the two interchanges of one dialogue.
    fields:
      - { at: "0300", name: reference, description: The reference that the initiator gave it., status: M }
      - { at: S302/0303, name: initiator, description: Who gave that reference. }
      - { at: S302/0051, name: agency }
      - { at: "0304", name: responderReference, description: The reference that the responder gave it. }
  initiation:
    name: initiation
    description: When it was started.
    fields:
      - { at: "0338", name: date, format: [YYYYMMDD, YYMMDD] }
      - { at: "0314", name: time, description: "The time as it is written: hhmmss, and perhaps parts of a second." }
      - { at: "0336", name: offset, description: "From UTC, as hhmm with a minus if it is behind.", format: an..5 }
  duplicateIndicator:
    at: "0325"
    name: duplicate
    description: It has been sent before.
    codes: { D: { value: true } }
  testKind:
    at: "0035"
    name: testKind
    description: Given only in a test.
    open: true
    codes: { 1: A test, 2: A test of the syntax only, 3: An echo request, 4: An echo response }

content:
  - group: interchange
    name: interchanges
    item: interchange
    description: One envelope, from UIB to UIZ.
    stream: true
    status: M
    content:
      - record: UIB
        status: M
        fields:
          - at: "0001"
            name: syntax.identifier
            description: The character set, which also settles the encoding.
            status: M
            default: '"UNOC"'
            controls: repertoire
            open: true
            codes:
              UNOA: Capital letters, digits and some punctuation
              UNOB: UNOA and small letters
              UNOC: ISO 8859-1
              UNOD: ISO 8859-2
              UNOE: ISO 8859-5
              UNOF: ISO 8859-7
              UNOG: ISO 8859-3
              UNOH: ISO 8859-4
              UNOI: ISO 8859-6
              UNOJ: ISO 8859-8
              UNOK: ISO 8859-9
              UNOL: ISO 8859-15
              UNOW: UTF-8
              UNOY: ISO 10646, as UTF-8
          - at: "0002"
            name: syntax.version
            description: The version of ISO 9735.
            status: M
            default: '"4"'
            controls: version
            codes: [4]
          - { at: "0080", name: syntax.codeListVersion, description: The version of the service code lists. }
          - { at: "0133", name: syntax.encoding, description: The encoding; 7 is UTF-8., controls: encoding }
          - { at: "0076", name: syntax.release, description: The release within version 4. }
          - { like: dialogueReference }
          - name: transaction
            description: Ties together the dialogues of one business case.
            fields:
              - { at: "0306", name: reference, status: M }
              - { at: S303/0303, name: initiator, description: Who gave that reference. }
              - { at: S303/0051, name: agency }
          - name: scenario
            fields:
              - { at: "0127", name: id, status: M }
              - { at: "0128", name: version }
              - { at: "0130", name: release }
              - { at: S018/0051, name: agency }
          - name: dialogueType
            description: The kind of dialogue within the scenario.
            fields:
              - { at: "0311", name: id, status: M }
              - { at: "0342", name: version }
              - { at: "0344", name: release }
              - { at: S305/0051, name: agency }
          - name: sender
            fields:
              - { at: "0004", name: id, status: M }
              - { at: S002/0007, name: qualifier, description: The kind of id; 14 is a GLN. }
              - { at: "0008", name: internalId, description: An address inside the sender's organisation. }
              - { at: "0042", name: internalSubId }
          - name: recipient
            fields:
              - { at: "0010", name: id, status: M }
              - { at: S003/0007, name: qualifier, description: The kind of id; 14 is a GLN. }
              - { at: "0014", name: internalId, description: An address inside the recipient's organisation. }
              - { at: "0046", name: internalSubId }
          - { like: initiation }
          - { like: duplicateIndicator }
          - { like: testKind }
      - group: message
        name: messages
        item: message
        description: One message, from UIH to UIT.
        stream: true
        status: M
        content:
          - record: UIH
            status: M
            fields:
              - { like: messageType }
              - { at: "0340", name: reference, description: Tells the message from the others in its interchange. }
              - { like: dialogueReference }
              - name: transfer
                description: The message's place in a series.
                fields:
                  - { at: "0320", name: number, type: integer }
                  - at: "0323"
                    name: position
                    codes: { F: { value: first }, I: { value: intermediate }, L: { value: last } }
                  - { like: duplicateIndicator }
              - { like: initiation }
              - { like: testKind }
          - { like: body }
          - record: UIT
            status: M
            fields:
              - { at: "0340", status: C, when: present(reference), derive: reference, means: the reference in UIH }
              - at: "0074"
                status: C
                type: integer
                derive: records()
                means: the number of segments from UIH to UIT
      - record: UIZ
        status: M
        fields:
          # The responder may have added its reference since UIB, so this one is not derived.
          - { like: dialogueReference, name: closingDialogue, description: The dialogue as UIZ names it. }
          - { at: "0036", status: C, type: integer, derive: count(messages), means: the number of messages }
          - { like: duplicateIndicator, name: closingDuplicate, description: UIZ has been sent before. }

readings:
  - The layouts of UIB, UIH, UIT and UIZ, and their codes, were written from memory of ISO 9735-3 and have not been compared with it or with a real file. The directories do not define them. Only S001, S002, S003 and S018, which batch EDIFACT shares, follow a source. Check the rest against your partner's guide.
  - UIB and UIZ are required, and the syntax version must be 4.
  - The counts in UIT and UIZ, and the reference in UIT, may be left out. They are checked when they are there, and `build` writes them.
  - The dialogue references in UIB, UIH and UIZ are each kept as given, and are not compared.
  - The status segment UIR is not read.
