* Instructions that the cases and the random programs seldom have.
T        BEGIN ,
         LM    R2,R5,VALUES
         CDS   R2,R4,PAIR
         BNE   SWAPPED
         CDS   R2,R4,PAIR
SWAPPED  CS    R3,R5,WORD
         TS    LOCK
         BNZ   OUT
         TS    LOCK
         BZ    OUT
         ML    R2,VALUES+8
         ALR   R5,R3
         ALCR  R4,R2
         SLR   R3,R5
         SLBR  R2,R4
         STM   R2,R5,VALUES
         KEEP  ALL
         L     R7,WORD
         ICM   R7,B'1010',PAIR+1
         STCM  R7,B'1011',WORD
         LA    R8,9
         SRDA  R2,0(R8)
         SLDL  R4,3(R8)
         MVCIN PAIR(5),VALUES+4
         STM   R2,R5,VALUES
         KEEP  ALL
OUT      LEAVE ,
         DS    0D
ALL      DS    0XL29
VALUES   DC    F'1,-2,-77777,123456789'
PAIR     DC    F'1,-2'
WORD     DC    F'5'
LOCK     DC    X'00'
         END
