T        BEGIN ,
         MVC   O,=X'5C206B2020206B2021204B202040C3D9'
         ED    O,N1
         XPRNT O,16
         MVC   O,=X'5C206B2020206B2021204B202040C3D9'
         ED    O,N2
         XPRNT O,16
         MVC   O,=X'40202120222021202220202040404040'
         ED    O,N3
         XPRNT O,16
         MVC   O,=X'40206B2020206B2021204B2020604040'
         LA    R1,O+10
         EDMK  O,N2
         BCTR  R1,0
         MVI   0(R1),C'$'
         XPRNT O,16
         MVC   O,=X'F0212020612020612020404040404040'
         ED    O(10),N4
         XPRNT O,16
         MVC   O,=X'40202020202020404040404040404040'
         ED    O(6),N0
         BNZ   *+8
         MVI   O+5,C'-'
         XPRNT O,16
         LEAVE ,
O        DS    CL16
N1       DC    PL5'-123456'
N2       DC    PL5'-5'
N3       DC    P'12',P'-3',P'0'
N4       DC    PL4'10203'
N0       DC    PL3'0'
         END
