language: 1
id: danske/pli
title: Polish domestic payments (PLI)
source: Danske Bank, comma-separated payment records in PLI format
extends: ../elixir/base.yaml
encoding: windows-1250
characters: 0-9a-zA-Z()_+:,.?/ \-ąćęłńóśźżĄĆĘŁŃÓŚŹŻ

override:
  order:
    repeat: 20000
    add:
      fields:
        - {
            at: 16,
            name: note,
            format: 6*35x,
            separator: "|",
            description: "The payer's own note, which the beneficiary does not see.",
          }
      rules:
        - fields:
            payer.account:
              {
                matches: '\d\d23600005\d{16}',
                looksLike: "an account at Danske Bank, whose digits 3 to 10 are 23600005",
              }
