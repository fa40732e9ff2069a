T        BEGIN ,
         MVI   SW,1
         OI    SW,X'82'
         TM    SW,X'83'
         BNO   *+8
         NI    SW,255-2
         CLI   SW,X'81'
         BE    OK
         WTO   'BAD'
OK       XI    SW,X'FF'
         SR    R2,R2
         IC    R2,SW
         SHOW  R2
         TS    LOCK
         BZ    *+8
         MVI   SW,0
         TS    LOCK
         BZ    *+8
         MVI   SW,9
         KEEP  SW
         L     R2,CNT
         LA    R3,1(R2)
         CS    R2,R3,CNT
         CS    R2,R3,CNT
         SHOW  R2
         MVC   CNT+2(2),=H'-1'
         L     R2,CNT
         SHOW  R2
         CLC   CNT,=F'-1'
         BL    LO
         WTO   'HIGH'
LO       MVI   CNT,X'80'
         CLC   CNT,=F'1'
         BL    *+10
         XC    CNT(2),CNT
         L     R2,CNT
         SHOW  R2
         LEAVE ,
SW       DS    X
LOCK     DC    X'00'
CNT      DC    F'4'
         END
