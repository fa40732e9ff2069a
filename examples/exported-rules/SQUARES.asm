* Prints three squares.
SQUARES  CSECT
         SAVE  (14,12)
         LR    12,15
         USING SQUARES,12
         LA    3,3
NEXT     AP    SIDE,=P'11'
         ZAP   AREA,SIDE
         MP    AREA,SIDE
         MVC   LINE,=X'4020206B202120'
         ED    LINE,AREA+2
         XPRNT LINE,7
         BCT   3,NEXT
         RETURN (14,12),RC=0
SIDE     DC    PL2'0'
AREA     DS    PL5
LINE     DS    CL7
         END
