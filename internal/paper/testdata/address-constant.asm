ADR      DC    A(BLANK)
         L     7,ADR
