* The word that should hold a routine's address is never set.
*! unknown-branch
T        BEGIN ,
         L     R15,ROUTINE
         BALR  R14,R15
         LEAVE ,
ROUTINE  DC    F'0'
         END
