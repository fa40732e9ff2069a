* The exit routine that ORDERS gives to TEXTS.
FINISH   CSECT
         SAVE  (14,12)
         LR    12,15
         USING FINISH,12
         L     2,0(,1)
         MVC   14(4,2),=C'DONE'
         RETURN (14,12),RC=0
         END
