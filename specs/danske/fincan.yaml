language: 1
id: danske/fincan
title: Financial cancellation (FINCAN)
description: Cancels payments that were sent in a PAYMUL, by the technical references that they had there.
source: Danske Bank, Financial Cancellation Message (EDIFACT D.96A FINCAN)
direction: to-bank
extends: envelope.yaml

detect:
  requires: ['UNH\+[^'']*\+FINCAN:D:96A:UN', 'RFF\+CR[23]:']
  general: false

define:
  messageType:
    - { at: "0065", const: FINCAN }
    - { at: "0052", const: D }
    - { at: "0054", const: 96A }
    - { at: "0051", const: UN }
  earlier: { at: 1154, status: M, matches: " *[^ ].*", looksLike: more than blanks }
  messageReference:
    record: RFF
    fields:
      - { at: 1153, const: UH1, identifies: true }
      - { like: earlier, name: messageReference, description: The `reference` (UNH) of the payment's message. }
  messageNumber:
    record: RFF
    fields:
      - { at: 1153, const: BG2, identifies: true }
      - { like: earlier, name: messageNumber, description: The `number` (BGM) of the payment's message. }

  body:
    - record: BGM
      status: M
      fields:
        - { at: 1001, const: 213, status: C }
        - { at: 1131, const: ZZZ, status: C, write: false }
        - { at: 3055, const: 130, status: C, write: false }
        - { at: 1004, name: number, description: Identifies the message. }
        - { at: 1225, const: 9, status: C, write: false }
        - at: 4343
          name: response
          description: Without it, no BANSTA is sent.
          codes: { AB: The bank is to confirm in a BANSTA }
    - { like: messageDate }
    - { like: unusedHeading }
    - group: SG4
      name: cancellations
      item: cancellation
      description: One credit, or one debit with all its credits, to be cancelled.
      stream: true
      status: M
      repeat: 9999
      hint: Put the rest in another message.
      content:
        - { like: lineNumber }
        - group: SG5
          status: C
          order: any
          content:
            - { like: messageReference }
            - { like: messageNumber }
            # The order matters: a CR2 that no CR3 follows cancels the whole debit.
            - group: payment
              content:
                - record: RFF
                  fields:
                    - { at: 1153, const: CR2, identifies: true }
                    - like: earlier
                      name: technicalReference
                      description: That of the debit. Without `endToEndId`, ALL the debit's credits are cancelled.
                - group: between CR2 and CR3
                  when: present(technicalReference)
                  write: false
                  order: any
                  content: [{ like: unused, record: DTM }, { like: messageReference }, { like: messageNumber }]
                - record: RFF
                  fields:
                    - { at: 1153, const: CR3, identifies: true }
                    - { like: earlier, name: endToEndId, description: That of the one credit to cancel., empty: error }
            - { like: unused, record: DTM }
      rules:
        - code: missing-field
          check: given(technicalReference, endToEndId) >= 1
          at: endToEndId
          message: A cancellation needs the credit's endToEndId (RFF+CR3), the debit's technicalReference (RFF+CR2), or both.
    - record: CNT
      fields:
        - { at: 6069, const: LIN }
        - { at: 6066, type: integer, derive: count(cancellations) }
    - { like: unusedAuthentication }

readings:
  - A cancellation names one payment, so each reference comes once at most. CR2 must come before CR3, since a CR2 that no CR3 follows cancels the whole debit.
  - An `endToEndId` key that is there but holds nothing is refused, since leaving it out cancels the whole debit.
  - A whole message cannot be cancelled by UH1 or BG2 alone, and neither can a payment that was sent without a technical reference.
  - The guide has no tables for the envelope, so that of PAYMUL is used, with any recipient.
  - BGM's code list ZZZ:130 and its function 9 (original) say nothing that their absence does not. They are read, and not written.
  - The count is CNT+LIN:5, as in the guide's full example, not CNT+LIN+5. It has one qualifier, so it comes once at most.
  - A DTM must hold its date and an RFF its reference, though the tables mark them as conditional.
  - BUS, SG1 to SG3, the DTM of SG5, and SG6 count as not used.
unchecked:
  - That the payment was sent before, less than three months ago, in a D.96A PAYMUL or PAYEXT. The DIRDEB guide mentions cancelling by FINCAN, but this guide does not allow it.
  - That the payment has been neither credited nor cleared.
  - That the credit belongs to the debit that is named with it.
  - That the interchange's reference and the message's number were not used before.
