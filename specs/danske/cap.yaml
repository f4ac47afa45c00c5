language: 1
id: danske/cap
title: Customer Account Postings (CAP)
source: Danske Bank, Customer Account Postings (CAP)
syntax: fixed
direction: from-bank
encoding: iso-8859-1

settings:
  narrativeSwap:
    description: The bank has agreed to swap the reference and the narrative.
    values: [true, false]
    default: false

define:
  labelDate: { status: M, format: [" YYDDD", 0YYDDD] }
  fixed: { severity: warning }
  secondLabel:
    - { at: 5, const: F }
    - { at: 6-10, const: "01060" }
    - { at: 11-15, const: "00106" }
    - { at: 16-50, status: N }
    - { like: fixed, at: 51-52, const: "00" }
    - { at: 53-80, status: N }
  total: { status: M, type: amount, mark: none, decimals: 2 }

content:
  - record: VOL1
    status: M
    fields:
      - { at: 1-4, const: VOL1, identifies: true }
      - { at: 5-37, status: N }
      - { like: fixed, at: 38-51, const: "    992087" }
      - { at: 52-79, status: N }
      - { like: fixed, at: 80, const: 1 }
  - group: volume
    name: volumes
    item: volume
    stream: true
    status: M
    content:
      - record: HDR1
        status: M
        fields:
          - { at: 1-4, const: HDR1, identifies: true }
          - { like: fixed, at: 5-21, const: A992087Z   992087, also: { A992087z   992087: A992087Z   992087 } }
          - { like: fixed, at: 22-31, const: "0000010001" }
          - { at: 32-35, name: sequence, status: M, type: integer, default: "1" }
          - { at: 36-41, status: N }
          - { like: labelDate, at: 42-47, name: creationDate }
          - { like: labelDate, at: 48-53, name: expiryDate }
          - { like: fixed, at: 54-60, const: "0000000" }
          - { at: 61-80, status: N }
      - record: HDR2
        status: M
        fields: [{ at: 1-4, const: HDR2, identifies: true }, { like: secondLabel }]
      - record: UHL1
        status: M
        fields:
          - { at: 1-4, const: UHL1, identifies: true }
          - { like: labelDate, at: 5-10, name: processingDate }
          - { at: 11-20, name: userNumber, status: M, format: an..6 }
          - { like: fixed, at: 21-28, const: "00000000" }
          - { at: 29-37, status: N }
          - { at: 38-40, name: fileNumber, status: M, type: integer, default: "1" }
          - { at: 41-80, status: N }
      - record: data record
        name: entries
        item: entry
        stream: true
        fields:
          - { at: 1-6, name: account.sortCode, status: M, format: n6, matches: '\d{6}', identifies: true }
          - { at: 7-14, name: account.number, status: M, format: n8 }
          - { like: fixed, at: 15, const: 0 }
          - at: 16-17
            name: transactionCode
            status: M
            signOf: amount
            negative: ["00", "02", "03", "04", "05", "06", 13, 17, 20]
            codes:
              00: Sundry debit
              02: Autobank
              03: Cheque or other debit
              04: Direct debit
              05: Interest
              06: Fee
              13: Standing order
              17: Direct debit
              20: Internal transfer out
              90: Internal transfer in
              93: Other credit
              95: Interest or dividend
              99: Bank giro credit
          - { at: 18-23, name: originator.sortCode, format: n6, filler: "000000" }
          - { at: 24-31, name: originator.number, format: n8, filler: "00000000" }
          - { like: fixed, at: 32-35, const: "0000" }
          - { like: total, at: 36-46, name: amount }
          - when: not settings.narrativeSwap
            fields: [{ at: 47-64, name: reference }, { at: 65-82, name: narrative, format: an..16 }]
          - when: settings.narrativeSwap
            fields: [{ at: 47-64, name: narrative, format: an..16 }, { at: 65-82, name: reference }]
          - { at: 83-100, name: beneficiaryName }
          - { at: 101-106, name: bookingDate, status: M, format: [0YYDDD, " YYDDD"] }
      - record: EOF1
        status: M
        fields:
          - { at: 1-4, const: EOF1, identifies: true }
          - { like: fixed, at: 5-21, const: A992087Z   992087, also: { A992087z   992087: A992087Z   992087 } }
          - { like: fixed, at: 22-31, const: "0000010001" }
          - { at: 32-35, type: integer, derive: sequence, code: value-mismatch, severity: warning }
          - { at: 36-41, status: N }
          - { like: labelDate, at: 42-47, derive: creationDate, severity: warning }
          - { like: labelDate, at: 48-53, derive: expiryDate, severity: warning }
          - { like: fixed, at: 54, const: 0 }
          - { at: 55-60, type: integer, derive: ceil(count(entries) / 10) }
          - { at: 61-80, status: N }
      - record: EOF2
        status: M
        fields: [{ at: 1-4, const: EOF2, identifies: true }, { like: secondLabel }]
      - record: UTL1
        status: M
        fields:
          - { at: 1-4, const: UTL1, identifies: true }
          - { like: total, at: 5-17, name: debitTotal, derive: 'sum(entries, if(transactionCode < "90", -amount, 0))' }
          - {
              like: total,
              at: 18-30,
              name: creditTotal,
              derive: 'sum(entries, if(transactionCode >= "90", amount, 0))',
            }
          - { at: 31-37, name: debitCount, type: integer, derive: 'count(entries, transactionCode < "90")' }
          - { at: 38-44, name: creditCount, type: integer, derive: 'count(entries, transactionCode >= "90")' }
          - { at: 45-80, status: N }

statement:
  each: entry
  account: join("", account.sortCode, account.number)
  entries:
    each: entry
    amount: amount
    bookingDate: bookingDate
    reference: reference
    counterparty: { account: 'join("", originator.sortCode, originator.number)' }
    text: narrative
