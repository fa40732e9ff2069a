* For all that the analysis knows, the floating sign may land in SAVED.
*+ PERFORM EDIT
T        BEGIN ,
         BAL   R10,EDIT
         AP    AMOUNT,=P'-900'
         BAL   R10,EDIT
         LEAVE ,
EDIT     ST    R10,SAVED
         MVC   OUT,MASK
         LA    R1,OUT+5
         EDMK  OUT,AMOUNT
         BNM   PLUS
         BCTR  R1,0
         MVI   0(R1),C'-'
PLUS     XPRNT OUT,6
         L     R10,SAVED
         BR    R10
SAVED    DS    F
OUT      DS    CL6
MASK     DC    X'402020202120'
AMOUNT   DC    PL3'42'
         END
