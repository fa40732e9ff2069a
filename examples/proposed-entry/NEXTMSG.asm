* Writes one message a call. The caller's word holds where to go on.
NEXTMSG  CSECT
         SAVE  (14,12)
         LR    12,15
         USING NEXTMSG,12
         L     2,0(,1)
         L     3,0(,2)
         LTR   3,3
         BNZR  3
         WTO   'FIRST'
         LA    3,SECOND
         B     KEEP
SECOND   WTO   'SECOND'
         LA    3,THIRD
KEEP     ST    3,0(,2)
         RETURN (14,12),RC=0
THIRD    WTO   'THIRD'
         RETURN (14,12),RC=4
         END
