* Builds a line from its parts, with a register as the position.
NAMES    CSECT
         SAVE  (14,12)
         LR    12,15
         USING NAMES,12
         LA    4,LINE+1
         CLI   TITLE,C' '
         BE    NOTITLE
         MVC   0(3,4),TITLE
         LA    4,3(,4)
NOTITLE  MVC   0(6,4),FIRST
         LA    4,6(,4)
         CLI   LAST,C' '
         BE    NOLAST
         MVC   0(5,4),LAST
         LA    4,5(,4)
NOLAST   MVI   0(4),C'.'
         XPRNT LINE,30
         RETURN (14,12),RC=0
TITLE    DC    C'DR '
FIRST    DC    C'FIRST '
LAST     DC    C'NAMED'
LINE     DC    CL30' '
         END
