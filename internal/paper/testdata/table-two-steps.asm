TAB      DS    8PL3
         LA    7,TAB-1
VM402    LA    7,1(7)
         ZAP   0(3,7),=P'7'
         LA    7,2(7)
         BCT   REG11,VM402
