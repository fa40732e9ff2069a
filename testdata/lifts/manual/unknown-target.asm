*! unknown-branch
T        BEGIN ,
         XREAD WORD,4
         L     R15,WORD
         BALR  R14,R15
         LEAVE ,
WORD     DS    F
         END
