TAB7     DS    8PL3
         LA    REG7,TAB7
         ZAP   0(3,7),=P'50'
