* Masks that have a picture, on zero, small, large and minus.
*+ PIC B99-99-99|PIC BZ99/99/99
*+ PIC \*+,\*+9?\.99
*+ DB\.
*- asm-ed
T        BEGIN ,
         LA    R2,NUMBERS
         LA    R3,4
NEXT     MVC   A,=X'40212020602020602020'
         ED    A,0(R2)
         MVC   B,=X'5C20206B2020214B2020'
         ED    B,0(R2)
         MVC   C,=X'4020204B2021206B2020C4C2'
         ED    C,0(R2)
         MVC   D,=X'40202020202020205D'
         ED    D,0(R2)
         XPRNT A,41
         LA    R2,4(,R2)
         BCT   R3,NEXT
         LEAVE ,
NUMBERS  DC    PL4'0,5,9876543,-1200'
A        DS    CL10
B        DS    CL10
C        DS    CL12
D        DS    CL9
         END
