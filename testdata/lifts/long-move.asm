* MVCL onto its own source, with a pad, and with no length.
T        BEGIN ,
         LA    R2,A
         LA    R3,2
         LA    R4,A
         LA    R5,4
         MVCL  R2,R4
         LA    R6,3
NEXT     LA    R2,B
         LA    R3,4
         LA    R4,A
         LR    R5,R6
         BCTR  R5,0
         ICM   R5,8,=C'.'
         MVCL  R2,R4
         XPRNT A,10
         BCT   R6,NEXT
         LEAVE ,
A        DC    C'ABCDE'
B        DC    C'VWXYZ'
         END
