* A mask that is changed to another condition is no switch.
*! code-switch
T        BEGIN ,
         LA    R2,4
NEXT     CH    R2,=H'2'
TEST     BH    SKIP
         SHOW  R2
SKIP     XI    TEST+1,X'A0'
         BCT   R2,NEXT
         LEAVE ,
         END
