# 3:5: "id" must be two words in lower case with a slash between, such as my-bank/payments, and not under runtime/.
language: 1
id: My Bank
