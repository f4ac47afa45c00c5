# 4:10: There is no spec file parts/fixd.yaml. Did you mean "fixed.yaml"?
# 5:7: There is no spec bankspec/swift/mt904. Did you mean "bankspec/swift/mt940"?
language: 1
extends: parts/fixd.yaml
use: [bankspec/swift/mt904]
