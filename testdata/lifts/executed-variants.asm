T        BEGIN ,
         LA    R2,S+L'S-1
BK       CLI   0(R2),C' '
         BNE   GOT
         BCT   R2,BK
GOT      S     R2,=A(S)
         EX    R2,MV
         XPRNT O,20
         LA    R3,O+1(R2)
         MVC   0(3,R3),=C'...'
         XPRNT O,20
         MVC   O(19),O+1
         XPRNT O,20
         MVC   O+2(18),O
         XPRNT O,20
         MVCIN O(8),S+7
         XPRNT O,20
         LA    R4,C'Z'
         EX    R4,MI
         XPRNT O,20
         LA    R4,X'80'
         CLI   S,C'H'
         EX    R4,BR
         WTO   'NOT TAKEN'
TK       LA    R4,X'20'
         EX    R4,PK
         KEEP  P
         LEAVE ,
MV       MVC   O(0),S
MI       MVI   O,0
BR       BC    0,TK
PK       PACK  P(1),NUM(4)
S        DC    CL12'HELLO YOU'
O        DC    CL20' '
P        DC    XL4'0'
NUM      DC    C'1234'
         END
