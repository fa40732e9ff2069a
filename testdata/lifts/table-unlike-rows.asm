* Rows that are declared in different ways, and are used by name too.
T        BEGIN ,
         MVC   LATER(2),=C'ZZ'
         MVI   LAST+1,C'Y'
         LA    R2,START
NEXT     XPRNT 0(R2),4
         LA    R2,4(,R2)
         CLI   0(R2),C'*'
         BNE   NEXT
         LEAVE ,
START    DC    C'AAAA'
         DC    C'BBBB'
LATER    DC    C'CC',C'CC'
LAST     DC    C'DDDD'
         DC    C'*'
         END
