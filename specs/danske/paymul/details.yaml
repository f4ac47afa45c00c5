# What goes with a PAYMUL credit: segment groups 15 to 23, and the Polish texts of the guide's appendix B.
language: 1

define:
  regulatoryReports:
    group: SG15
    name: regulatoryReports
    item: regulatoryReport
    description: For the central bank of the country where the debited account is held.
    repeat: 10
    content:
      - { record: GIS, status: M, fields: [{ at: 7365, const: 11, identifies: true }] }
      - { like: unused, record: MOA }
      - { like: unused, record: LOC }
      - { like: unused, record: NAD }
      - { like: unused, record: RCS }
      - record: FTX
        name: notes
        item: regulatoryNote
        repeat: 10
        fields:
          - { at: 4451, const: REG }
          - fields:
              - { at: 4441, name: code, description: "What the text is, such as BFK or IND.", status: M }
              - { at: 1131, const: ZZZ, status: C }
              - { at: 3055, const: 130, status: C }
          - { at: 4440, name: text, format: 5*an..70 }
          - { like: language, name: language }

  paymentDetails:
    group: SG16
    content:
      - record: PRC
        status: M
        fields: [{ at: 7187, derive: 'if(channel in ["NKI", "FKS"], "8", "11")', means: the code for this channel }]
      - record: FTX
        repeat: 5
        when: channel not in ["PKZ", "PKU"]
        fields:
          - { at: 4451, const: PMD }
          - at: 4440
            name: remittance
            description: Text to the beneficiary. The bank shows each line as two of 35 characters.
            status: M
            format: 25*an..70
          - { like: language, name: remittanceLanguage }
      - { like: zus, when: channel == "PKZ" }
      - { like: tax, when: channel == "PKU" }
      - { like: documents }
      - group: SG23
        content:
          - { record: GIS, status: M, fields: [{ at: 7365, const: 37 }] }
          - { record: MOA, status: N, repeat: 5 }

  identityKinds:
    P: { value: pesel, description: "PESEL, the personal number" }
    R: { value: regon, description: "REGON, the business number" }
    1: { value: identityCard, description: Identity card }
    2: { value: passport, description: Passport }

  zus:
    record: FTX
    name: zus
    description: What a Polish social insurance payment is for.
    fields:
      - { at: 4451, const: PMD }
      - { at: "4440#1", name: taxId, description: The payer's NIP., status: M, format: n10 }
      - at: "4440#2"
        status: M
        pattern: "{idKind}{id}"
        fields:
          - name: idKind
            description: What else identifies the payer.
            codes: { like: identityKinds }
          - { name: id, description: The payer's number of that kind., format: an..14, pad: blanks }
      - at: "4440#3"
        status: M
        pattern: "{paymentType}{period}{declaration}"
        fields:
          - name: paymentType
            codes:
              S: For one month
              M: For more than one month
              D: An additional fee
              E: Enforcement
              K: After an inspection
              T: After a postponed deadline
              U: A part payment
          - { name: period, description: "The month as YYYYMM; 000000 for type D, and any digits for E.", format: n6 }
          - { name: declaration, description: "The declaration's number; 00 for type E, and 99 for K.", format: n2 }
      - { like: language, name: language }
    rules:
      - { when: paymentType == "D", fields: { period: { matches: "000000", looksLike: "000000" } } }
      - { when: paymentType == "E", fields: { declaration: { matches: "00", looksLike: "00" } } }
      - { when: paymentType == "K", fields: { declaration: { matches: "99", looksLike: "99" } } }
      - when: paymentType in ["S", "M", "K", "T", "U"]
        fields: { period: { matches: '\d{4}(?:0[1-9]|1[0-2])', looksLike: a month as YYYYMM } }

  tax:
    record: FTX
    name: tax
    description: What a Polish tax payment is for.
    fields:
      - { at: 4451, const: PMD }
      - at: "4440#1"
        status: M
        pattern: "/TI/{idKind}{id}"
        fields:
          - name: idKind
            description: What identifies the payer.
            codes: { like: identityKinds, N: { value: nip, description: "NIP, the tax number" } }
          - { name: id, description: The payer's number of that kind., format: an..14, trim: true }
      - at: "4440#2"
        status: M
        pattern: "/OKR/{period.year}{period.kind}[{period.number}][{period.month}]"
        fields:
          - { name: period.year, format: n2, description: The year's last two digits. }
          - name: period.kind
            token: "[A-Za-z]"
            description: How long the period is.
            codes:
              R: { value: year, description: The whole year }
              P: { value: halfYear, description: Half a year }
              K: { value: quarter, description: A quarter }
              M: { value: month, description: A month }
              D: { value: tenDays, description: A third of a month }
          - name: period.number
            token: '(?<=[PKD])\d\d'
            codes: [01..04]
            description: Which half-year, quarter or third of the month.
          - { name: period.month, token: '\d\d', codes: [01..12], description: The month. }
      - at: "4440#3"
        status: M
        pattern: "/SFP/{form}"
        fields: [{ name: form, description: "The tax form, such as PIT-5.", format: an..6 }]
      - {
          at: "4440#4",
          pattern: "/TXT/{text}",
          fields: [{ name: text, description: Further details., format: an..21 }],
        }
      - { like: language, name: language }
    rules:
      - by: period.kind
        only: [period.number, period.month]
        cases:
          year: {}
          halfYear: { fields: { period.number: { status: M, codes: [01..02] } } }
          quarter: { fields: { period.number: M } }
          month: { fields: { period.month: M } }
          tenDays: { fields: { period.number: { status: M, codes: [01..03] }, period.month: M } }

  unusedDocumentDetails:
    - group: SG18
      write: false
      content:
        - { record: CUX, status: M }
        - { group: rest of SG18, order: any, content: [{ like: unused, record: CUX }, { like: unused, record: DTM }] }
    - group: SG19
      write: false
      content: [{ record: AJT, status: M }, { group: rest of SG19, order: any, content: [like: unusedAdjustments] }]
    - group: SG20
      write: false
      content:
        - { record: DLI, status: M }
        - group: rest of SG20
          order: any
          content:
            - { like: unused, record: DLI }
            - { like: unused, record: PIA }
            - { like: unused, record: DTM }
            - { like: unused, record: CUX }
            - { like: unusedAdjustments }
  unusedAdjustments:
    - { like: unused, record: AJT }
    - { like: unused, record: MOA }
    - { like: unused, record: RFF }
    - { like: unused, record: FTX }

  documentDate: { at: 2380, format: YYYYMMDD }
  documents:
    group: SG17
    name: documents
    item: document
    description: What a Norwegian (NKI) or Finnish (FKS) payment settles.
    repeat: 9999
    content:
      - record: DOC
        status: M
        fields:
          - at: 1001
            name: kind
            status: M
            codes:
              380: { value: invoice, description: An invoice }
              381: { value: creditNote, description: A credit note }
              998: { value: kidCreditNote, description: A credit note with a KID }
              999: { value: kid, description: An invoice with a KID }
          - { at: 1004, name: number, description: "The invoice number, KID or creditor reference." }
      - record: MOA
        by: 5025
        cases:
          9: [{ like: amount, name: amount, description: What is due. It has no sign in a credit note either. }]
          12: [{ like: amount, name: remittedAmount, description: What is paid. It counts in place of `amount`. }]
      - record: DTM
        by: 2005
        fields: [{ at: 2379, const: 102, status: C }]
        cases:
          3: [{ like: documentDate, name: invoiceDate }]
          138: [{ like: documentDate, name: paymentDate }]
          171: [{ like: documentDate, name: documentDate }]
      - { record: RFF, fields: [{ at: 1153, const: IV }, { at: 1154, name: invoiceNumber, format: an..15 }] }
      - record: NAD
        fields:
          [{ at: 3035, const: IV }, { at: 3039, name: customerNumber, description: As on the invoice., format: an..10 }]
      - { like: unusedDocumentDetails }
    rules:
      - { when: channel == "FKS", fields: { amount: N, remittedAmount: N } }
      - { when: channel == "NKI" and absent(remittedAmount), fields: { amount: M } }
      - code: invalid-amount
        check: decimals(amount) <= 2 and decimals(remittedAmount) <= 2
        message: A document's amounts have at most two decimals.
      - when: kind in ["kid", "kidCreditNote"]
        fields: { number: M }
        rules: [{ severity: warning, fields: { invoiceDate: N, paymentDate: N, documentDate: N } }]
