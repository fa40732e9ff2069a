* Sixty fields, each within the one before.
         MACRO
         NEST  &WHAT
         LCLA  &I
.NEXT    ANOP
&I       SETA  &I+1
         AIF   ('&WHAT' EQ 'DATA').DATA
         MVI   F&I+60-&I,C'*'
         MVC   OUT(61-&I),F&I
         XPRNT OUT,60
         AGO   .TEST
.DATA    ANOP
F&I      DS    0CL(61-&I)
.TEST    AIF   (&I LT 60).NEXT
         MEND
T        BEGIN ,
         NEST  CODE
         LEAVE ,
         NEST  DATA
         DC    6C'0123456789'
OUT      DC    CL60' '
         END
