* Each fault costs its own statement, and those that depend on it.
FAULTS   CSECT
         USING *,12
         L     R1,TOTLA                 ;; ! undefined-symbol: TOTLA is not defined; did you mean TOTAL? ;; ! assumed-register: R1
         LR    REG15,R2                 ;; = 18F2
         LR    R16,1                    ;; ! undefined-symbol: R16
         LR    16,1                     ;; ! bad-statement: the register is 16, not from 0 to 15
         LR    1                        ;; ! bad-statement: LR takes 2 operands, not 1
         LR    1,TOTAL                  ;; ! bad-statement: is an address, not a number
         L     1,4096(,2)               ;; ! bad-statement: displacement of 4096(,2) is 4096
         L     1,TOTAL(,2)              ;; ! bad-statement: both an address and a base register
         L     1,TOTAL*2                ;; ! bad-statement: multiplies or divides an address
         L     1,TOTAL+TOTAL            ;; ! bad-statement: do not pair off
         MVC   TOTAL(257),TOTAL         ;; ! bad-statement: the length is 257
         ZAP   LINE,TOTAL               ;; ! bad-statement: LINE is 133 bytes long, and ZAP takes at most 16
         ZAP   TOTAL,P'1'               ;; ! bad-statement: a literal begins with =
         MVI   TOTAL,256                ;; ! bad-statement: immediate operand is 256
         J     *+3                      ;; ! bad-statement: odd address
         L     1,=A(NOWHERE)            ;; ! undefined-symbol: NOWHERE
         L     1,=0F'1'                 ;; ! bad-statement: takes no storage
         L     1,=F                     ;; ! bad-statement: has no value
         FROB  1,2                      ;; ! unknown-operation: FROB
LOST     EQU   MISSING+1                ;; ! undefined-symbol: MISSING
         LA    1,LOST                   ;; ! undefined-symbol: MISSING
HEN      EQU   EGG+1                    ;; ! circular-definition: in terms of itself
EGG      EQU   HEN+1                    ;; ! circular-definition: in terms of itself
TOTAL    DS    F
TOTAL    DS    H                        ;; ! duplicate-symbol: already defined in line 27
TEN      EQU   10
TEN      EQU   5+5                      ;; ! repeated-equate: TEN
TEN      EQU   11                       ;; ! duplicate-symbol: TEN
1ST      DS    F                        ;; ! bad-statement: 1ST is not a valid symbol
LINE     DS    CL133
         LTORG
         DC    H'70000'                 ;; ! bad-statement: H'70000' does not fit in 16 bits
         DC    P'1A'                    ;; ! bad-statement: not a decimal number
         DC    X'FG'                    ;; ! bad-statement: no digit of base 16
         DC    E'1E76'                  ;; ! bad-statement: out of range
         DC    C'€'                     ;; ! bad-statement: code page 1047 has no character
         DC    C'OPEN                   ;; ! bad-statement: lacks a closing apostrophe
         DC    PL17'1'                  ;; ! bad-statement: the length is 17
         DC    K'1'                     ;; ! bad-statement: no type of constant
         DC    A(65536*65536)           ;; ! bad-statement: does not fit in 32 bits
         DC    Q(ROW)                   ;; ! bad-statement: not supported
         DS    (-1)C                    ;; ! bad-statement: duplication factor is -1
         DS    2000000CL4096            ;; ! assembler-limit: beyond 16777216 bytes
         DC    2000000AL1(*-LINE)       ;; ! assembler-limit: constants
         ORG   FAULTS-1                 ;; ! bad-statement: before the start
         ORG   ROW                      ;; ! bad-statement: not in the current section
         CNOP  1,4                      ;; ! bad-statement: even byte
         USING ROW                      ;; ! bad-statement: needs an address and a register
         ENTRY TEN                      ;; ! bad-statement: not in a control section
         DC    C'OK'                    ;; = D6D2
ROW      DSECT
GROWS    DS    (AFTER-GROWS+1)C         ;; ! circular-definition: does not settle
AFTER    DS    C
         END
