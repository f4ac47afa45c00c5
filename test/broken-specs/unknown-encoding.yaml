# 5:11: The encoding "windows-1205" is not known. Did you mean "windows-1250"?
language: 1
id: test/broken
extends: parts/payments.yaml
encoding: windows-1205
