TAB      DS    8PL3
         LA    REG7,TAB-3
VM402    LA    REG7,3(REG7)
         ZAP   0(3,REG7),=P'50'
         BCT   REG11,VM402
