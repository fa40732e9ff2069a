T        BEGIN ,
         LA    R2,T1
         LA    R3,4
         LA    R4,T1+16
         SR    R5,R5
L1       A     R5,0(R2)
         ST    R5,0(R2)
         BXLE  R2,R3,L2
         B     L3
L2       C     R2,=A(T1+16)
         BNH   L1
L3       KEEP  T1X
         LM    R2,R5,T1
         STM   R2,R5,T1+4
         KEEP  T1X
         LA    R6,16
         L     R7,=F'-4'
         LR    R8,R7
L4       L     R9,T1(R6)
         SHOW  R9
         LR    R8,R7
         AR    R6,R7
         BNM   L4
         MVC   T1+4(16),T1
         KEEP  T1X
         LEAVE ,
         DS    0F
T1X      DS    0XL20
T1       DC    F'1,2,3,4,5'
         END
