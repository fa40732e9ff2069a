* Calls NEXTMSG until it has nothing more to say.
GREET    CSECT
         SAVE  (14,12)
         LR    12,15
         USING GREET,12
         ST    13,SAVEAREA+4
         LA    13,SAVEAREA
AGAIN    CALL  NEXTMSG,(STATE)
         LTR   15,15
         BZ    AGAIN
         L     13,SAVEAREA+4
         RETURN (14,12),RC=0
SAVEAREA DS    18F
STATE    DC    F'0'
         END
