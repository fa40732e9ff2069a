* A subroutine that calls itself keeps its return points in a table.
*! unstructured-call
T        BEGIN ,
         LA    R2,3
         LA    R5,STACK
         BAL   R14,DOWN
         LEAVE ,
DOWN     STM   R14,R2,0(R5)
         LA    R5,20(,R5)
         BCT   R2,DEEPER
         B     BACK
DEEPER   BAL   R14,DOWN
BACK     SH    R5,=H'20'
         LM    R14,R2,0(R5)
         SHOW  R2
         BR    R14
STACK    DS    20F
         END
