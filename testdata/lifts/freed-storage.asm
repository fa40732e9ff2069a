* A field is read before its storage is given back.
T        BEGIN ,
         SR    R6,R6
         LA    R3,3
MAKE     GETMAIN R,LV=8
         ST    R6,0(,R1)
         ST    R3,4(,R1)
         LR    R6,R1
         BCT   R3,MAKE
FREE     L     R2,4(,R6)
         L     R7,0(,R6)
         FREEMAIN R,LV=8,A=(R6)
         SHOW  R2
         LTR   R6,R7
         BNZ   FREE
         LEAVE ,
         END
