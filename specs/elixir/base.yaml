# Elixir-0, the Polish clearing house's order record, which each bank's PLI format varies.
language: 1
syntax: delimited
direction: to-bank
wire: { separator: ",", quote: '"' }
reserved: "|"

define:
  account: { status: M, format: n26, check: nrb }
  nameAndAddress:
    status: M
    format: 4*35x
    separator: "|"
    full: true
    description: Lines 1 and 2 are the name, line 3 the street, line 4 the post code and town.
  details: { at: 12, status: M, format: 4*35x, separator: "|", full: true }
  keywordText: { excludes: [/TI/, /OKR/, /SFP/, /VAT/, /IDC/, /INV/, /TXT/] }

  tax:
    like: details
    name: tax
    description: What a tax payment is for.
    wrap: { continuation: //, marked: true }
    pattern: "/TI/{idType}{id}/OKR/{period}/SFP/{form}[/TXT/{text}]"
    fields:
      - name: idType
        description: What identifies the payer.
        codes: { N: NIP, R: REGON, P: PESEL, 1: Identity card, 2: Passport }
      - { name: id, format: 14c, description: The payer's number of that type. }
      - name: period
        description: The year and a part of it, such as 25M02 for February 2025; 0 when the form has no period.
        matches: '0|\d\d(?:R|P0[12]|K0[1-4]|M(?:0[1-9]|1[0-2])|D0[1-3](?:0[1-9]|1[0-2])|J(?:0?[1-9]|[12]\d|3[01])(?:0[1-9]|1[0-2]))'
        looksLike: 0, or two digits for the year and then R, P01-02, K01-04, M01-12, D with decade and month, or J with day and month
      - { like: keywordText, name: form, format: 7x, description: "The tax form, such as VAT7." }
      - { like: keywordText, name: text, format: 40x, description: What identifies the obligation. }

  split:
    like: details
    name: split
    description: The VAT that goes to the beneficiary's VAT account.
    wrap: { continuation: // }
    pattern: "/VAT/{vatAmount}/IDC/{taxId}/INV/{invoice}[/TXT/{text}]"
    fields:
      - { name: vatAmount, format: 13d, decimals: 2, description: The part of the amount that is VAT. }
      - { like: keywordText, name: taxId, format: 14x, description: The beneficiary's NIP. }
      - { like: keywordText, name: invoice, format: 35x, description: The invoice's number. }
      - { like: keywordText, name: text, format: 33x, description: Free text. }

content:
  - record: order
    name: payments
    item: payment
    stream: true
    status: M
    size: { most: 16, least: 15, written: 15 }
    fields:
      - { at: 1, const: 110, quoted: false }
      - { at: 2, name: executionDate, status: M, format: YYYYMMDD, quoted: false }
      - {
          at: 3,
          name: amount,
          status: M,
          type: amount,
          format: n..15,
          mark: none,
          decimals: 2,
          quoted: false,
          description: In PLN.,
        }
      - { at: 4, format: n8, derive: "slice(payer.account, 3, 10)", quoted: false }
      - { at: 5, const: 0, quoted: false }
      - { like: account, at: 6, name: payer.account, description: The 26-digit NRB. }
      - { like: account, at: 7, name: beneficiary.account, description: The 26-digit NRB. }
      - { like: nameAndAddress, at: 8, name: payer.nameAndAddress }
      - { like: nameAndAddress, at: 9, name: beneficiary.nameAndAddress }
      - { at: 10, const: 0, quoted: false }
      - { at: 11, format: n8, derive: "slice(beneficiary.account, 3, 10)", quoted: false }
      - by: kind
        cases:
          transfer: [{ like: details, name: remittance, description: Text to the beneficiary. }]
          split: [{ like: split }]
          tax: [{ like: tax }]
      - at: 15
        name: kind
        status: M
        default: '"transfer"'
        codes:
          51: { value: transfer, description: Account transfer }
          53: { value: split, description: Split payment }
          71: { value: tax, description: Tax payment }
    rules:
      - { code: amount-not-positive, check: amount > 0, message: A payment must be of more than nothing. }
      - { code: vat-exceeds-amount, check: split.vatAmount <= amount, message: The VAT is a part of the amount. }
