TAB      DS    8PL3
         LA    REG7,TAB
VM402    ZAP   0(3,REG7),=P'50'
         LA    REG7,3(REG7)
         BCT   REG11,VM402
