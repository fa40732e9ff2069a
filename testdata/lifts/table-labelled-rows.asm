* A walk goes on over rows that have labels of their own, whether its
* count is known or it ends at a labelled stopper.
*+ OCCURS 4
T        BEGIN ,
         AP    SECOND,=P'5'
         MVI   STOPPER,X'FF'
         LA    R2,ONE
         LA    R3,3
COUNTED  AP    TOTAL,0(3,R2)
         LA    R2,5(,R2)
         BCT   R3,COUNTED
         LA    R2,ONE
ENDED    XPRNT 3(R2),2
         LA    R2,5(,R2)
         CLI   0(R2),X'FF'
         BNE   ENDED
         KEEP  TOTAL
         KEEP  THIRD
         LEAVE ,
ONE      DC    PL3'1',C'AA'
SECOND   DC    PL3'2',C'BB'
THIRD    DC    PL3'3',C'CC'
STOPPER  DS    X
TOTAL    DC    PL4'0'
         END
