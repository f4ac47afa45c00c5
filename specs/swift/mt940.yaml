language: 1
id: swift/mt940
title: Customer statement (MT940), from any bank
source: SWIFT, MT940 Customer Statement Message, as banks send it
syntax: swift
direction: from-bank
encoding: utf-8
fallbackEncoding: windows-1252
wire:
  opening: [20]
  following: [21, 25]
  closing: [62F, 62M, 64, 65]
  freeText: [86, NS, NSF]

define:
  balance:
    status: M
    pattern: "{mark}{date}[{currency}]{amount}"
    fields:
      - {
          at: mark,
          codes: { C: Credit, D: Debit },
          tolerate: { c: C, d: D, " C": C, " D": D },
          signOf: amount,
          negative: [D],
        }
      - { name: date, format: YYMMDD, monthEnd: true }
      - { name: currency, format: 3!a, missing: warning, default: opening.currency }
      - { name: amount, format: 15d }
  text: { record: 86, repeat: unbounded }
  bankData: { record: NS, tags: [NS, NSF], repeat: unbounded, fields: [{ name: bankData, format: "*999x" }] }

content:
  - group: statement
    name: statements
    item: statement
    stream: true
    status: M
    content:
      - { record: 20, missing: warning, fields: [{ name: reference, format: 16x, trim: true, missing: warning }] }
      - { record: 21, fields: [{ name: relatedReference, format: 16x, trim: true }] }
      - { record: 25, status: M, fields: [{ name: account, status: M, format: 35x, trim: true }] }
      - record: 28C
        tags: [28C, 28]
        missing: warning
        fields:
          - pattern: "{number}[/{sequence}]"
            missing: warning
            fields: [{ name: number, format: 5n, trim: true, status: C }, { name: sequence, format: 5n, trim: true }]
      - { like: bankData }
      - record: 60F
        tags: [60F, 60M]
        name: opening
        status: M
        fields:
          - { at: tag, name: interim, codes: { 60M: { value: true } }, fillers: [60F] }
          - { like: balance }
      - { like: text, fields: [{ name: openingText, format: "*65x" }] }
      - group: entry
        name: entries
        item: entry
        stream: true
        content:
          - record: 61
            status: M
            fields:
              - status: M
                pattern: "{valueDate}[{bookingDate}]{mark}[{fundsCode}]{amount}[{gap}][{type}]{reference}[//{bankReference}][\n{supplementary}]"
                fields:
                  - { name: valueDate, format: YYMMDD, monthEnd: true }
                  - { name: bookingDate, format: MMDD, near: valueDate, monthEnd: true, fillers: ["    "] }
                  - name: mark
                    codes: { C: Credit, D: Debit, RC: Reversal of a credit, RD: Reversal of a debit }
                    tolerate: { c: C, d: D, rc: RC, rd: RD }
                    signOf: amount
                    negative: [D, RC]
                    default: if(amount < 0, "D", "C")
                  - { name: fundsCode, format: 1!a }
                  - { name: amount, format: 15d }
                  - { at: gap, status: N, token: " +" }
                  - {
                      name: type,
                      token: "[A-Za-z][^/\\n]{3}",
                      missing: warning,
                      trim: true,
                      matches: "[NSF][A-Z0-9]{0,3}",
                    }
                  - { name: reference, status: C, format: 16x, trim: true, filler: NONREF }
                  - { name: bankReference, format: 16x, trim: true }
                  - { name: supplementary, format: 1*34x }
          - group: entry text
            order: any
            content:
              - { like: bankData }
              - { like: text, fields: [{ name: narrative, format: "*65x" }] }
      - record: 62F
        tags: [62F, 62M]
        name: closing
        status: M
        fields:
          - { at: tag, name: interim, codes: { 62M: { value: true } }, fillers: [62F] }
          - { like: balance }
      - { record: 64, name: available, fields: [{ like: balance }] }
      - { record: 65, name: forwardBalances, item: forwardBalance, fields: [{ like: balance }] }
      - { like: text, fields: [{ name: closingText, format: "*65x" }] }
      - { record: "-" }
    rules:
      - code: balance-mismatch
        check: closing.amount == opening.amount + sum(entries.amount)
        message: The opening balance and the entries must add up to the closing balance.
      - code: currency-mismatch
        check: closing.currency == opening.currency
        message: A statement has one currency.

statement:
  each: statement
  account: account
  currency: opening.currency
  number: number
  opening: { date: opening.date, amount: opening.amount }
  closing: { date: closing.date, amount: closing.amount }
  text: join("\n", openingText, closingText)
  entries:
    each: entry
    amount: amount
    valueDate: valueDate
    bookingDate: bookingDate
    reversal: mark in ["RC", "RD"]
    reference: entry.reference
    bankReference: bankReference
    text: join("\n", narrative)
