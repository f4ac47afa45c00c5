language: 1
id: danske/paymul
title: Multiple payment order (PAYMUL)
source: Danske Bank, Multiple Payment Order Message (EDIFACT D.96A PAYMUL)
direction: to-bank
extends: envelope.yaml

define:
  messageType:
    - { at: "0065", const: PAYMUL }
    - { at: "0052", const: D }
    - { at: "0054", const: 96A }
    - { at: "0051", const: UN }
  amount: { at: 5004, status: M, type: amount, decimals: 3, minDecimals: 2 }

  body:
    - record: BGM
      status: M
      fields:
        - { at: 1001, const: 452, status: C }
        - { at: 1004, name: number }
        - { at: 1225, const: 9, status: C }
    - record: DTM
      status: M
      fields:
        - { at: 2005, const: 137 }
        - { at: 2380, name: date, status: M, format: [YYYYMMDD, YYYYMMDDhhmm] }
        - { at: 2379, derive: 'if(length(date) > 10, "203", "102")' }
    - group: SG4
      name: debits
      item: debit
      stream: true
      status: M
      repeat: 9999
      content:
        - { record: LIN, status: M, fields: [{ at: "1082#1", name: sequence, type: integer, derive: position() }] }
        - record: DTM
          fields:
            - { at: 2005, const: 203 }
            - { at: 2380, name: executionDate, status: M, format: YYYYMMDD }
            - { at: 2379, const: 102 }
        - record: RFF
          repeat: 2
          by: 1153
          cases:
            AXX: [{ at: 1154, name: statementText, format: an..20 }]
            CR2: [{ at: 1154, name: technicalReference }]
        - { record: BUS, fields: [{ at: 3279, name: area, codes: { DO: Domestic, IN: International } }] }
        - { record: FCA, fields: [{ at: 4471, name: charges, codes: [13, 14, 15] }] }
        - record: MOA
          status: M
          fields:
            - { at: 5025, const: 9 }
            - { like: amount, name: total, derive: sum(credits.amount) }
            - { at: 6345, name: currency, check: currency }
        - record: FII
          name: account
          status: M
          fields:
            [
              { at: 3035, const: OR },
              { at: 3194, name: number, status: M, check: ibanIfAny },
              { at: 3207, name: country, check: country },
            ]
        - group: SG10
          content:
            - { record: PRC, status: M, fields: [{ at: 7187, const: ATK }] }
            - {
                record: FTX,
                status: M,
                fields: [{ at: 4451, const: PMD }, { at: 4440, name: beneficiaryText, status: M }],
              }
        - group: SG11
          name: credits
          item: credit
          stream: true
          status: M
          repeat: 9999
          hint: The format danske/paymul-tbg5 allows more.
          content:
            - { record: SEQ, status: M, fields: [{ at: 1050, name: sequence, type: integer, derive: position() }] }
            - record: MOA
              status: M
              fields:
                [{ at: 5025, const: 9 }, { like: amount, name: amount }, { at: 6345, name: currency, check: currency }]
            - record: RFF
              repeat: 3
              by: 1153
              cases:
                CR: [{ at: 1154, name: reference }]
                CR3: [{ at: 1154, name: endToEndId }]
                3: [{ at: 1154, name: documentReference }]
                DEB: [{ at: 1154, name: ownReference }]
            - record: PAI
              status: M
              fields:
                - { at: 4461, name: method, status: M, codes: [IBB, IBK, NLK, PLK, UBB] }
                - { at: 1131, const: ZZZ, status: C }
                - { at: 3055, const: 130, status: C }
                - { at: 4435, name: channel, codes: [UUA, DK1, DK2, A01..A99, NKU, NKI, PKM, PKZ, ALO] }
            - record: FII
              name: beneficiary.account
              fields:
                - { at: 3035, name: type, status: M, codes: [BF, NKC], default: '"BF"' }
                - { at: 3194, name: number, check: ibanIfAny }
                - { at: 3433, name: bic, check: bic }
                - when: present(bic)
                  fields: [{ at: C088/1131, const: 25 }, { at: C088/3055, const: 17, status: C }]
            - record: NAD
              name: beneficiary
              fields:
                - { at: 3035, const: BE }
                - { at: 3036, name: name, format: 4*an..35 }
                - { at: 3042, name: street, format: 3*an..35 }
                - { at: 3164, name: city }
                - { at: 3251, name: postcode }
                - { at: 3207, name: country, check: country }
            - group: SG16
              content:
                - { record: PRC, status: M, fields: [{ at: 7187, derive: 'if(channel == "NKI", "8", "11")' }] }
                - record: FTX
                  repeat: 5
                  when: channel != "PKZ"
                  fields: [{ at: 4451, const: PMD }, { at: 4440, name: remittance, status: M, format: 25*an..70 }]
                - record: FTX
                  name: zus
                  when: channel == "PKZ"
                  fields:
                    - { at: 4451, const: PMD }
                    - { at: "4440#1", name: nip, status: M, format: n10 }
                    - {
                        at: "4440#2",
                        status: M,
                        pattern: "{idType}{id}",
                        fields: [{ name: idType, codes: [P, R, 1, 2] }, { name: id, format: 14c, pad: blanks }],
                      }
                - group: SG17
                  name: documents
                  item: document
                  repeat: 9999
                  content:
                    - record: DOC
                      status: M
                      fields:
                        [{ at: 1001, name: type, status: M, codes: [380, 381, 998, 999] }, { at: 1004, name: number }]
                    - {
                        record: MOA,
                        repeat: 5,
                        by: 5025,
                        cases: { 9: [{ like: amount, name: amount }], 12: [{ like: amount, name: remitted }] },
                      }
                    - { record: RFF, fields: [{ at: 1153, const: IV }, { at: 1154, name: invoice, format: an..15 }] }
                - { record: GIS, fields: [{ at: 7365, const: 37 }] }
          rules:
            - {
                code: currency-mismatch,
                check: currency == debit.currency,
                message: A credit has its debit's currency.,
              }
            - by: method
              only: [documents, zus]
              cases:
                IBB:
                  fields: { channel: { status: M, codes: [UUA, DK1, DK2] }, reference: { format: an..20 } }
                IBK:
                  fields: { channel: { status: M, codes: [A01..A99] } }
                NLK:
                  fields: { channel: { status: M, codes: [NKU, NKI] }, documents: {} }
                  rules:
                    - by: channel
                      only: [documents]
                      cases:
                        NKI:
                          fields: { documents: M }
                          rules:
                            [
                              {
                                code: document-amount,
                                check: "all(documents, present(amount))",
                                message: Each document needs its amount.,
                              },
                            ]
                PLK:
                  fields: { channel: { status: M, codes: [PKM, PKZ] }, zus: {} }
                UBB:
                  fields: { channel: { status: M, codes: [ALO] }, beneficiary.name: M }
      rules:
        - {
            code: mixed-payment-types,
            check: same(credits.method),
            message: These payment types need debits of their own.,
          }
        - code: one-credit-per-debit
          when: any(credits, method == "PLK")
          check: count(credits) == 1
          message: A Polish payment needs a debit of its own.
    - record: CNT
      by: 6069
      cases:
        LIN: [{ at: 6066, type: integer, derive: count(debits) }]
        SEQ: [{ at: 6066, type: integer, derive: count(debits.credits) }]
