language: 1
define:
  account: { name: account, check: ibna }
  party: [{ like: account, at: 1 }]
