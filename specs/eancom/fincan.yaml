language: 1
id: eancom/fincan
title: EANCOM financial cancellation (FINCAN)
description: Asks a bank to cancel payment orders or direct debits, or single transactions in them.
source: GS1, EANCOM 2002 S4, FINCAN Financial cancellation message, edition 2016 updated 2021
direction: to-bank
extends: envelope.yaml

detect:
  requires: ['UNH\+[^'']*\+FINCAN:D:01B:UN:EAN']
  general: false

define:
  messageType:
    - { at: "0065", const: FINCAN }
    - { at: "0052", const: D }
    - { at: "0054", const: 01B }
    - { at: S009/0051, const: UN }
    - { at: "0057", const: EAN003 }
    - { at: "0110", name: codeListVersion, description: "The agreed code list, such as EAN001." }
  moment: { at: 2380, status: R, format: [YYYYMMDD, YYYYMMDDhhmm, YYYYMMDDhhmmss] }
  dateFormat: { at: 2379, means: the format of the date }
  referenceDate:
    record: DTM
    fields:
      - { at: 2005, const: 171 }
      - { like: moment, name: referenceDate, description: The date of what the reference names. }
      - like: dateFormat
        derive: if(length(referenceDate) > 16, "204", if(length(referenceDate) > 10, "203", "102"))

  body:
    - record: BGM
      status: M
      fields:
        - { at: 1001, const: 213 }
        - { at: 1004, name: number, description: The sender's number for the cancellation., status: R }
        - { at: 1225, const: 9 }
    - record: DTM
      status: M
      fields:
        - { at: 2005, const: 137 }
        - { like: moment, name: creationDate, description: When the message was made. }
        - like: dateFormat
          derive: if(length(creationDate) > 16, "204", if(length(creationDate) > 10, "203", "102"))
    - { like: banks }
    - { like: customers }
    - { like: cancellations }
    - group: totals
      order: any
      content:
        - record: CNT
          fields:
            - { at: 6069, const: 2, identifies: true }
            - {
                at: 6066,
                name: count,
                description: The number of cancellations.,
                type: integer,
                derive: count(cancellations),
              }
            - { at: 6411, name: countUnit, status: O }
        - record: CNT
          name: controlTotals
          item: controlTotal
          description: A control total other than the number of cancellations. It is not checked.
          repeat: 4
          fields:
            - at: 6069
              name: qualifier
              status: M
              identifies: true
              matches: "[013-9A-Z]|[0-9A-Z]{2,3}"
              looksLike: a code other than 2
            - { at: 6066, name: value, status: M, type: amount, sign: minus, minDecimals: 0 }
            - { at: 6411, name: unit, status: O }
    - group: SG6
      name: authentications
      item: authentication
      description: The result of a procedure that the parties have agreed on.
      repeat: 5
      content:
        - record: AUT
          status: M
          fields:
            - { at: 9280, name: result, status: M }
            - { at: 9282, name: key, description: Identifies the key that was used., status: O }
        - record: DTM
          fields:
            - { at: 2005, const: 218 }
            - { like: moment, name: date, description: When the message was validated. }
            - like: dateFormat
              derive: if(length(date) > 16, "204", if(length(date) > 10, "203", "102"))

  banks:
    group: SG2
    name: banks
    item: bank
    description: A bank that receives the cancellation.
    repeat: 5
    content:
      - record: FII
        status: M
        fields:
          - { at: 3035, const: MR }
          - { at: 3433, name: bic, description: "The bank's BIC, unless `bicAgency` says otherwise.", status: A }
          - when: present(bic)
            fields:
              - { at: "1131#1", name: bicKind, open: true, codes: { 25: Bank identification }, default: '"25"' }
              - { at: "3055#1", name: bicAgency, open: true, codes: { 5: ISO }, default: '"5"' }
          - { at: 3434, name: code, description: The branch's national code., status: O }
          - { at: "1131#2", name: codeKind, description: The list that `code` is from., status: O }
          - { at: "3055#2", name: codeAgency, description: Who maintains that list., status: D }
          - { at: 3432, name: name, description: Advised where there is no `bic`., status: O }
          - { at: 3436, name: address, description: The branch's place. Advised where there is no `code`., status: O }
          - { at: 3207, name: country, status: O, check: country }
    rules:
      - code: missing-field
        check: given(bic, code, name, address) >= 1
        at: bic
        message: A bank needs its bic, code, name or address (C088).
      - when: bicAgency == "5"
        fields: { bic: { check: bic } }

  customers:
    group: SG3
    name: customers
    item: customer
    description: The ordering customer who sends the cancellation.
    repeat: 3
    content:
      - record: NAD
        status: M
        fields:
          - { at: 3035, const: OY }
          - status: A
            fields: [{ like: gln, at: 3039, name: id }, { at: C082/3055, const: 9 }]
          - at: 3124
            name: nameAndAddress
            description: Only for the company details that directive 2003/58/EC asks for.
            status: O
            format: 5*an..35
          - status: D
            fields:
              - { at: "3036#1", name: name, status: M }
              - { at: "3036#2", name: nameContinuation, description: Further lines of the name., format: 4*an..35 }
              - { at: 3045, name: nameFormat, status: O }
          - status: D
            fields:
              - { at: "3042#1", name: street, status: M }
              - { at: "3042#2", name: streetContinuation, description: Further lines of the street., format: 3*an..35 }
          - { at: 3164, name: city, status: D }
          - name: region
            description: The county or state.
            status: D
            fields:
              - { at: 3229, name: code, status: O }
              - { at: C819/1131, name: codeKind, status: O }
              - { at: C819/3055, name: codeAgency, status: O }
              - { at: 3228, name: name, status: O }
          - { at: 3251, name: postcode, status: D }
          - { at: 3207, name: country, status: D, check: country }
      - record: CTA
        name: contact
        description: A department or person.
        fields:
          - { at: 3139, name: function, status: R, open: true, codes: { IC: Information contact }, default: '"IC"' }
          - { at: 3413, name: id, status: O }
          - { at: 3412, name: name, status: O }
      - record: COM
        name: communications
        item: communication
        description: A way to reach the contact.
        repeat: 5
        fields:
          - { at: 3148, name: address, status: M }
          - { at: 3155, name: channel, status: M, open: true, codes: { AO: Web address, EM: Email, TE: Telephone } }
    rules:
      - { like: validGln, when: length(id) == 13, check: 'valid(id, "gln")' }
      - when: present(id)
        message: A name and address are only for a customer that has no GLN.
        fields: { name: N, street: N, city: N, region: N, postcode: N, country: N }

  cancellations:
    group: SG4
    name: cancellations
    item: cancellation
    description: One order (level B of the earlier message), or some of its transactions, to be cancelled.
    stream: true
    status: M
    repeat: 9999
    content:
      - record: LIN
        status: M
        fields: [{ at: "1082#1", name: sequence, status: R, type: integer, default: position() }]
      - group: SG5
        order: any
        content:
          - group: order
            content:
              - record: RFF
                status: M
                fields:
                  - { at: 1153, const: AEK, identifies: true }
                  - at: 1154
                    name: technicalReference
                    description: The order's number. Without `transactions`, the whole order is cancelled.
                    status: R
              - { like: referenceDate }
          - group: transaction
            name: transactions
            item: transaction
            description: One transaction (level C) of that order.
            empty: error
            repeat: 4
            hint: Put the rest in another cancellation for the same order.
            content:
              - record: RFF
                status: M
                fields:
                  - { at: 1153, const: CR, identifies: true }
                  - { at: 1154, name: endToEndId, description: The customer's reference for it., status: R }
              - { like: referenceDate }
    rules:
      - code: sequence-order
        check: sequence > previous(sequence)
        message: Line numbers must rise.
      - when: count(transactions) > 0
        message: A transaction (RFF+CR) can only be found with the number of its order (RFF+AEK).
        fields: { technicalReference: M }
      - when: count(transactions) == 0
        severity: warning
        message: This line names nothing to cancel.
        fields: { technicalReference: M }

readings:
  - The subset is EAN003, as in the table. The example's EAN00B is a misprint.
  - The references DDR and PYR, which a note asks for, are not among the allowed codes. So a line names one order (AEK) and up to four of its transactions (CR), and a whole message cannot be cancelled.
  - Line numbers must rise. Counting from 1 is only advised, and is what `build` does when they are left out.
  - The date formats are an open list, of which 102, 203 and 204 are read and written.
  - The number of lines (CNT+2) is always written, which leaves room for four other control totals.
  - The note that a line needs a GTIN does not apply, since the item number is not used.
  - A bank's 3433 is taken for a BIC unless its agency says otherwise. The code list and agency are kept only beside it.
unchecked:
  - That the orders were sent before, and that the bank answers with a BANSTA.
  - The advice to name a bank where it has no code, and that `nameAndAddress` is only used for directive 2003/58/EC.
  - The open code lists, which are in another part of EANCOM, and the authentication results.
