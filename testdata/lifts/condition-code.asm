* A comparison joins its branch, unless an operand changes first.
*+ IF A (<|>=) B
*+ asm-cc
T        BEGIN ,
         CLC   A,B
         BNL   OUT
         CLC   B,A
         MVC   B,A
         BNH   OUT
         XPRNT B,2
OUT      LEAVE ,
A        DC    C'ZZ'
B        DC    C'11'
         END
