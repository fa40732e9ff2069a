T        BEGIN ,
         LA    R2,KEYS
         LA    R3,4
OUTR     LA    R4,KEYS
         LA    R5,4
INR      CLC   0(3,R4),7(R4)
         BNH   NOSW
         XC    0(7,R4),7(R4)
         XC    7(7,R4),0(R4)
         XC    0(7,R4),7(R4)
NOSW     LA    R4,7(R4)
         BCT   R5,INR
         BCT   R3,OUTR
         LA    R3,5
PR       XPRNT 0(R2),3
         ZAP   DW,3(4,R2)
         CVB   R6,DW
         SHOW  R6
         LA    R2,7(R2)
         BCT   R3,PR
         CLC   KEYS+3(4),KEYS+10
         BL    *+8
         MVI   KEYS,C'!'
         XPRNT KEYS,3
         LEAVE ,
DW       DS    D
KEYS     DC    C'9AB',PL4'1'
         DC    C'aAB',PL4'-2'
         DC    C'Z 1',PL4'3'
         DC    C'Z.1',PL4'4'
         DC    C'ZA1',PL4'5'
         END
