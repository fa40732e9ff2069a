* The last two bytes of each packed constant are used as text.
T        BEGIN ,
         LA    R6,ROWS
         LA    R7,3
NEXT     STH   R7,0(R6)
         MVC   TEXT+1(2),5(R6)
         OC    BITS,3(R6)
         LA    R6,7(,R6)
         BCT   R7,NEXT
         MVC   TEXT,=CL5'DONE'
         MVC   OUT,TEXT
         XPRNT OUT,5
         MVC   COPY,ROWS
         KEEP  COPY
         KEEP  BITS
         LEAVE ,
TEXT     DC    CL5'JS'
OUT      DS    CL5
ROWS     DC    HL2'2',X'00',PL4'999'
         DC    HL2'28',X'00',PL4'0'
         DC    HL2'5',X'36',PL4'3'
BITS     DC    X'01'
COPY     DS    XL21
         END
