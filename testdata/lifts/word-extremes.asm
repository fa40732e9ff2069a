T        BEGIN ,
         L     R2,=X'FFFFFFF0'
         AL    R2,=F'32'
         BC    3,CARRY
         WTO   'NO CARRY'
CARRY    SHOW  R2
         L     R2,MIN
         LPR   R3,R2
         BO    OVER
         WTO   'NO OVER'
OVER     SHOW  R3
         LCR   R3,R2
         SHOW  R3
         L     R4,=F'-1'
         CL    R4,=F'5'
         BH    HI
         WTO   'LOW'
HI       LA    R4,1(R4)
         SHOW  R4
         L     R4,=F'-5'
         LA    R4,0(R4)
         SHOW  R4
         L     R5,=F'-7'
         SRA   R5,1
         SHOW  R5
         L     R5,=F'-7'
         SRL   R5,1
         SHOW  R5
         L     R5,=F'70000'
         STH   R5,H
         LH    R6,H
         SHOW  R6
         ICM   R6,B'0111',=X'818283'
         SHOW  R6
         MH    R6,=H'300'
         SHOW  R6
         LEAVE ,
MIN      DC    X'80000000'
H        DS    H
         END
