# PAYMUL's appendix A: the codes of methods and channels.
language: 1

define:
  method:
    description: The type of payment.
    codes:
      IBB: Danish account transfer
      IBK: Danish inpayment form
      IBL: Danish salary
      GIR: Transfer from a Danish giro account
      NLL: Norwegian salary
      NLK: Norwegian account transfer
      NLU: Norwegian cash payment
      SLL: Swedish salary
      SLK: Swedish account transfer
      SLU: Swedish cash payment
      SLG: Swedish Bankgiro payment
      SLO: Swedish PlusGiro payment
      SFG: Swedish PlusGiro sweep
      FLP: Finnish salary
      FLK: Finnish account transfer
      FLE: Finnish express transfer
      DEO: German ordinary transfer
      DEE: German express transfer
      DEI: German internal transfer
      ULF: British Faster Payment
      ULC: British CHAPS payment
      ULI: British internal transfer
      UIB: British BACS payment
      EAE: Irish external transfer
      ESD: Irish same-day payment
      EAI: Irish internal transfer
      PLK: Polish standard transfer
      PLE: Polish express transfer
      23: Foreign cheque
      MTC: Crossed foreign cheque
      MTA: Transfer from an account abroad
      UBB: Foreign account transfer

  channel:
    description: How the method is carried out. Each method has its own channels, or none.
    codes:
      UUA: Standard transfer (IBB)
      DK1: Same-day transfer (IBB)
      DK2: Express transfer (IBB)
      A01..A99: The type of inpayment form (IBK)
      ALM: Ordinary transfer (GIR, SFG)
      STR: Immediate transfer (GIR)
      NKU: Long advice in `remittance` (NLK)
      NKM: Short advice in `reference` (NLK)
      NKR: OCR reference (NLK)
      NKI: With `documents` (NLK)
      NUU: Long advice in `remittance` (NLU)
      SLM: Salary (SLL)
      SKM: Short advice in `reference` (SLK)
      SKU: Long advice in `remittance` (SLK)
      SUU: Long advice in `remittance` (SLU), or urgent foreign transfer (MTA)
      SGM: Text in `reference` (SLG)
      SGU: Long advice in `remittance` (SLG)
      SGR: OCR reference (SLG)
      SPF: Text in `reference` (SLO)
      SPA: Long advice in `remittance` (SLO)
      SPO: OCR reference (SLO)
      10: Wages and salaries (FLP)
      15: Fees (FLP)
      17: Study grants (FLP)
      18: Benefits (FLP)
      19: Maintenance (FLP)
      20: Pensions (FLP)
      30: Indemnities (FLP)
      31: Insurance compensation (FLP)
      34: Housing benefits (FLP)
      36: Scholarships (FLP)
      50: Timber income (FLP)
      51: Insurance savings (FLP)
      55: Dividends (FLP)
      56: Interest (FLP)
      59: Transport allowance (FLP)
      60: Farming income (FLP)
      61: Milk income (FLP)
      62: Crop income (FLP)
      63: Slaughter income (FLP)
      64: Fur income (FLP)
      68: Other farming subsidies (FLP)
      90: Other (FLP)
      FKS: With `documents` (FLK)
      FKM: Message in `remittance` (FLK)
      FKR: OCR reference (FLK)
      FKT: OCR reference and a message (FLK)
      PKM: With `remittance` (PLK, PLE)
      PKK: Without details (PLK, PLE)
      PKZ: Social insurance, with `zus` (PLK, PLE)
      PKU: Tax, with `tax` (PLK, PLE)
      DFA: Sent to the account's holder (23, MTC)
      DFF: Collected in a branch (23, MTC)
      DFM: Sent to the beneficiary (23, MTC)
      SII: Domestic transfer within the group (MTA)
      SIE: Domestic transfer (MTA)
      SIU: Urgent domestic transfer (MTA)
      SIS: Domestic salary (MTA)
      SIC: Domestic cheque (MTA)
      SUI: Foreign transfer within the group (MTA)
      SUE: Foreign transfer (MTA)
      SUC: Foreign cheque (MTA)
      ALO: Ordinary transfer (UBB)
      EXP: Express transfer (UBB)
      TE: Tele transfer (UBB)
      EUR: Euro transfer (UBB)
      KON: Group transfer (UBB)
