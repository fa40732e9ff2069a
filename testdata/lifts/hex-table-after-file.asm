* The 240 bytes before a short translate table start in a DCB.
T        BEGIN ,
         UNPK  DIGITS,WORD(5)
         TR    DIGITS(8),HEXTAB-C'0'
         XPRNT DIGITS,8
         LEAVE ,
         DS    CL180
WORD     DC    X'00C1FE9A00'
DIGITS   DS    CL9
HEXTAB   DC    C'0123456789ABCDEF'
         END
