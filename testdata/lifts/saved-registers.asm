* What a subroutine saves and restores does not join its callers' webs.
* A register that it is given and changes is still restored.
*- asm-
T        BEGIN ,
         LA    R2,LETTERS
         LA    R3,2
WALK     BAL   R14,NOISE
         XPRNT 0(R2),1
         LA    R2,1(,R2)
         BCT   R3,WALK
         LA    R2,2
COUNT    BAL   R14,NOISE
         SHOW  R2
         BCT   R2,COUNT
         LEAVE ,
NOISE    STM   R2,R3,KEPT
         LA    R2,2
         SR    R3,R3
AGAIN    AR    R3,R2
         BCT   R2,AGAIN
         SHOW  R3
         LM    R2,R3,KEPT
         BR    R14
KEPT     DS    2F
LETTERS  DC    C'AB'
         END
