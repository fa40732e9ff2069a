T        BEGIN ,
         LA    R2,3
NEXT     LR    R3,R2
         BCTR  R3,0
         SLL   R3,2
         L     R15,ADR(R3)
         BALR  R14,R15
         SHOW  R4
         BCT   R2,NEXT
         BAL   R9,PARMS
         DC    H'5',CL4'ABCD'
         SHOW  R4
         BAL   R1,AROUND
         DC    F'77'
AROUND   L     R4,0(R1)
         SHOW  R4
         LA    R14,BACK
         B     S1
BACK     SHOW  R4
         LEAVE ,
S1       LA    R4,11
         BR    R14
S2       LA    R4,22
         ST    R14,SV
         BAL   R14,S1
         AR    R4,R4
         L     R14,SV
         BR    R14
S3       LA    R4,33
         BR    R14
PARMS    LH    R4,0(R9)
         XPRNT 2(R9),4
         B     6(R9)
ADR      DC    A(S1,S2,S3)
SV       DS    F
         END
