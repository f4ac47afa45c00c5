# The envelope of every EDIFACT format. A spec that extends it defines `messageType` and `body`.
language: 1
syntax: edifact
use: [service-v3.yaml]

define:
  syntax:
    - {
        at: "0001",
        name: syntax.identifier,
        status: M,
        codes: { UNOC: ISO 8859-1 },
        default: '"UNOC"',
        controls: repertoire,
      }
    - { at: "0002", name: syntax.version, status: M, codes: [2, 3], default: '"3"', controls: version }
  qualifier: { codes: { 14: EAN number, ZZ: Mutually agreed }, also: { ZZZ: ZZ } }

content:
  - group: interchange
    name: interchanges
    item: interchange
    stream: true
    status: M
    content:
      - record: UNB
        status: M
        fields:
          - { like: syntax }
          - { at: "0004", name: sender.id, status: M }
          - { like: qualifier, at: S002/0007, name: sender.qualifier }
          - { at: "0010", name: recipient.id, status: M }
          - { like: qualifier, at: S003/0007, name: recipient.qualifier }
          - { at: "0017", name: date, status: M, format: YYMMDD }
          - { at: "0019", name: time, status: M, format: hhmm }
          - { at: "0020", name: reference, status: M }
          - name: password
            fields:
              - { at: "0022", name: value, status: M }
              - { at: "0025", name: qualifier }
          - { at: "0026", name: application }
          - { at: "0031", name: acknowledgementRequested, codes: { 1: { value: true } }, fillers: [0] }
          - { at: "0032", name: agreement }
          - { at: "0035", name: test, codes: { 1: { value: true } } }
      - group: message
        name: messages
        item: message
        stream: true
        status: M
        enclosure:
          name: group
          open:
            record: UNG
            fields:
              - { at: "0038", name: messageType, status: M }
              - { at: "0040", name: sender, status: M }
              - { at: "0048", name: reference, status: M }
          close:
            record: UNE
            fields:
              - { at: "0060", type: integer, derive: enclosed() }
              - { at: "0048", derive: group.reference }
        content:
          - record: UNH
            status: M
            fields:
              - { at: "0062", name: reference, status: M, default: text(position()) }
              - { like: messageType }
          - { like: body }
          - record: UNT
            status: M
            fields:
              - { at: "0074", type: integer, derive: records() }
              - { at: "0062", derive: reference }
      - record: UNZ
        status: M
        fields:
          - { at: "0036", type: integer, derive: "if(enclosures(messages) > 0, enclosures(messages), count(messages))" }
          - { at: "0020", derive: reference }
    rules:
      - code: mixed-groups
        check: same(messages, present(group))
        message: An interchange holds either only groups or only messages.
