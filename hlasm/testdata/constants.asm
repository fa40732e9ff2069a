* Every type of constant, with its modifiers.
CONSTS   CSECT
         DC    C'Az 9'                  ;; = C1A940F9
         DC    CL5'AB',CL1'XYZ'         ;; = C1C2404040E7
         DC    C'IT''S &&'              ;; = C9E37DE24050
         DC    C'A,B'                   ;; = C16BC2
         DC    CL2''                    ;; = 4040
         DC    C'é['                    ;; = 51AD
         DC    CAL3'Az'                 ;; = 417A20
         DC    CUL4'A'                  ;; = 00410020
         DC    2X'ABC,1'                ;; = 0ABC010ABC01
         DC    XL1'1234',XL3'1 2'       ;; = 34000012
         DC    B'101',BL2'1'            ;; = 050001
         DC    B'100000001'             ;; = 0101
         DC    P'-12.34',P'+5'          ;; = 01234D5C
         DC    PL2'12345',PL3'0'        ;; = 345C00000C
         DC    Z'-1.5',ZL3'7'           ;; = F1D5F0F0C7
         DC    ZL1'12'                  ;; = C2
         DS    0D
         DC    C'A',H'-2'               ;; = C100FFFE
         DC    C'A',F'1,-1'             ;; = C100000000000001FFFFFFFF
         DC    FD'-4294967296'          ;; = FFFFFFFF00000000
         DC    FL3'-8388608',HL1'127'   ;; = 8000007F
         DC    F'-2147483648'           ;; = 80000000
         DC    F'U4294967295'           ;; = FFFFFFFF
         DC    F'1E6',FE2'3'            ;; = 000F42400000012C
         DC    HS4'1.5',HS-1'6'         ;; = 00180003
         DC    H'2.5,-2.5,2.4'          ;; = 0003FFFD0002
         DC    F'1 000'                 ;; = 000003E8
         DC    E'1,-1,0,0.5'            ;; = 41100000C11000000000000040800000
         DC    E'0.1'                   ;; = 4019999A
         DC    E'-118.625'              ;; = C276A000
         DC    E'16,15.99999999'        ;; = 4210000042100000
         DC    ES2'1'                   ;; = 43001000
         DC    EE2'1'                   ;; = 42640000
         DC    EL2'0.1'                 ;; = 401A
         DC    D'0.1'                   ;; = 401999999999999A
         DC    L'-0.1'                  ;; = C019999999999999B29999999999999A
         DC    EB'1',DB'-2'             ;; = 3F80000000000000C000000000000000
         DC    AL1(1,C'A',-1),AL3(256)  ;; = 01C1FF000100
         DC    Y(2*3+1),AL2(7/2,1/0)    ;; = 000700030000
         DC    AD(X'1122334455')        ;; = 0000001122334455
         DC    S(8(3)),SY(-1(2))        ;; = 30082FFFFF
TABLE    DC    4AL1(*-TABLE)            ;; = 00010203
         DC    AL.4(1,2),BL.3'101'      ;; = 12A0
         DC    FL.12'-1',AL.4(0),C'A'   ;; = FFF0C1
         DC    3BL.1'1',CL.8'A'         ;; = F820
         DC    XL.4'F',XL.12'123'       ;; = F123
PRICE    DC    PL4'1.25'
         DC    AL1(L'PRICE,S'PRICE,I'PRICE,T'PRICE) ;; = 040205D7
         DC    (WIDTH-1)CL(WIDTH)'A'    ;; = C14040C14040
WIDTH    EQU   LATER+1
LATER    EQU   2
         DS    0D
         CCW   2,5,X'20',80             ;; = 0200000520000050
         CCW1  2,5,X'20',80             ;; = 0220005000000005
         END
