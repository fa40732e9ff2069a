* Returns to R14+4, an escape that calls the subroutine again, and a
* return past the caller all stay PERFORMs.
*+ PERFORM CHECK
*- asm-
*! leaves-subroutine
T        BEGIN ,
         LA    R2,6
NEXT     BAL   R9,OUTER
         SHOW  R2
STEP     BCT   R2,NEXT
         LEAVE ,
OUTER    BAL   R14,CHECK
         B     LOW
         XPRNT =C'HIGH',4
         BR    R9
LOW      XPRNT =C'LOW',3
         BR    R9
CHECK    CH    R2,=H'5'
         BE    STEP
         BHR   R9
         CH    R2,=H'2'
         BLR   R14
         B     4(,R14)
         END
