* Location counters, literals and forward references.
MAIN     CSECT
         USING MAIN,12
         L     1,=F'1'                  ;; = 5810C028
         MVC   0(3,1),=C'ABC'           ;; = D2021000C036
         LH    1,=H'2'                  ;; = 4810C034
         L     2,=F'1'                  ;; = 5820C028
         LM    0,1,=F'3,4'              ;; = 9801C020
         L     1,=A(*-MAIN)             ;; = 5810C02C
         L     1,=A(*-MAIN)             ;; = 5810C030
         LTORG
         DC    X'FF'                    ;; @ 000039
ODD      CNOP  0,8                      ;; @ 00003A
         LA    1,ODD                    ;; = 4110C03A
         ORG   ODD
         DS    CL6                      ;; = 070007000700
         ORG   ,
         LA    1,=X'01'+1               ;; = 4110C065
         LA    1,L'=C'FOUR'             ;; = 41100004
DATA     LOCTR
LAST     DC    A(SECOND-MAIN)           ;; @ 00005C
MAIN     LOCTR
         DS    (GAP)C                   ;; @ 00004C
         ORG   *,8,2
         DC    C'A'                     ;; @ 000052
FIELD    EQU   LAST+1,3,C'P'
         ZAP   FIELD,FIELD              ;; = F822C05DC05D
RECORD   DSECT
FIRST    DS    CL3
         DS    0F
AMOUNT   DC    F'7'                     ;; @ 000004
SECOND   CSECT
         DC    A(*,LAST+X'80000000')    ;; = 000000688000005C
         DC    V(SECOND,OUTSIDE)        ;; = 0000006800000000
RECORD   DSECT
TAIL     DS    C                        ;; @ 000008
GAP      EQU   AMOUNT-RECORD
         END
