* A sign that is set by hand may sit on a zero, which ED shows.
*+ asm-ed
T        BEGIN ,
         MVN   ZERO+1(1),=X'0D'
         MVC   COPY,ZERO
         MVC   LINE,=X'4020212060'
         ED    LINE,COPY
         XPRNT LINE,5
         LEAVE ,
ZERO     DC    PL2'0'
COPY     DS    PL2
LINE     DS    CL5
         END
