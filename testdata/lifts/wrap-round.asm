* Where the source shows that a value wraps round, it does.
T        BEGIN ,
         L     R2,BIG
         AL    R2,BIG
         SHOW  R2
         L     R2,BIG
         SLL   R2,3
         SRL   R2,1
         SHOW  R2
         L     R2,MINUS
         LA    R2,1(,R2)
         SHOW  R2
         L     R2,BIG
         MH    R2,=H'31421'
         SRA   R2,4
         SHOW  R2
         L     R2,BIG
         STH   R2,HALF
         LH    R2,HALF
         SHOW  R2
         L     R2,MINUS
         SRA   R2,1
         SHOW  R2
         LEAVE ,
BIG      DC    F'2000040000'
MINUS    DC    F'-7'
HALF     DS    H
         END
