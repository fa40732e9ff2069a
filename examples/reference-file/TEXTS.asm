* Fills a line. The link-edit gives STARS an entry point of its own.
TEXTS    CSECT
         SAVE  (14,12)
         LR    12,15
         USING TEXTS,12
         LM    2,3,0(1)
         L     5,8(,1)
         MVC   0(8,2),0(3)
         LA    4,MARKS
         LA    6,4
MARK     MVI   0(4),C'!'           REF=4
         LA    4,1(,4)
         BCT   6,MARK
         MVC   9(4,2),MARKS
         L     15,0(,5)            The caller's exit routine
         ST    13,SAVEAREA+4
         LA    13,SAVEAREA
         BALR  14,15               REF=6
         L     13,SAVEAREA+4
         RETURN (14,12),RC=0
         DROP  12
STARS    SAVE  (14,12)
         LR    12,15
         USING STARS,12
         L     2,0(,1)
         LA    4,ROW
         LA    6,5
STAR     MVI   0(4),C'*'           REF=5
         LA    4,1(,4)
         BCT   6,STAR
         MVC   0(5,2),ROW
         RETURN (14,12),RC=0
SAVEAREA DS    18F
MARKS    DS    CL4
ROW      DS    CL5
         END
