* Turns a date round. Its parts have no names.
DATES    CSECT
         SAVE  (14,12)
         LR    12,15
         USING DATES,12
         MVC   LINE+1(2),DATE+6
         MVC   LINE+4(2),DATE+4
         MVC   LINE+7(4),DATE
         XPRNT LINE,11
         RETURN (14,12),RC=0
DATE     DC    C'19991231'
LINE     DC    C' DD.MM.YYYY'
         END
