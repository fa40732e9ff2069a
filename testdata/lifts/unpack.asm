* UNPK is a move with OI, or after arithmetic. With sign F it is not.
*+ MOVE NET TO PLAIN
*+ MOVE NET TO SIGNED
*+ asm-unpk' USING LOOSE
T        BEGIN ,
         AP    NET,=P'-50'
         UNPK  PLAIN,NET
         OI    PLAIN+4,X'F0'
         UNPK  SIGNED,NET
         UNPK  LOOSE,UNSIGNED
         XPRNT PLAIN,15
         LEAVE ,
NET      DC    PL3'7'
UNSIGNED DC    X'123F'
PLAIN    DS    CL5
SIGNED   DS    CL5
LOOSE    DS    CL5
         END
