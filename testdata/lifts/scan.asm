* TRT is a class test or a count. Its result is used only if found.
*+ NUMERIC
*+ TALLYING
*+ CONVERTING
T        BEGIN ,
         LA    R5,TEXTS
         LA    R6,3
NEXT     MVC   TEXT,0(R5)
         TRT   TEXT,DIGITS
         BZ    PRINT
         TRT   TEXT,COMMAS
         BZ    PRINT
         MVI   0(R1),C'*'
         TR    TEXT,UPPER
PRINT    XPRNT TEXT,4
         LA    R5,4(,R5)
         BCT   R6,NEXT
         LEAVE ,
TEXTS    DC    C'1234',C'a,b,',C'abcd'
TEXT     DS    CL4
DIGITS   DC    240X'01',10X'00',6X'01'
COMMAS   DC    107X'00',X'04',148X'00'
UPPER    DC    256AL1(*-UPPER)
         ORG   UPPER+C'a'
         DC    C'ABC'
         ORG   ,
         END
