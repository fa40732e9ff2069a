KEPT     CSECT
         SAVE  (14,12)
         LR    12,15
         USING KEPT,12
         BANNER
         LOGIT 'DECLARED'
         GETRATE 5
         SVC   60                  REF=1
         SVC   99
         RETURN (14,12),RC=0
         END
