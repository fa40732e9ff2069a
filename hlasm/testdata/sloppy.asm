* What IBM's assembler flags, but has only one meaning.
ROW      DSECT
         DS    F
KEY      DS    F
SLOPPY   ENTER BASE=12                  ;; ! unknown-operation: ENTER ;; ! assumed-section: ENTER is taken to end the DSECT ROW
         USING SLOPPY,12
         LA    1,4(2))                  ;; = 41120004 ;; ! tolerated-syntax: closes nothing
         LA    1,4(2                    ;; = 41120004 ;; ! tolerated-syntax: is missing
         LR    1,2,                     ;; = 1812 ;; ! tolerated-syntax: comma
         MVI   0(,1),0                  ;; = 92001000 ;; ! tolerated-syntax: comma in 0(,1)
         MVI   0(1),-1                  ;; = 92FF1000 ;; ! tolerated-syntax: taken as 255
         LHI   1,X'FFFF'                ;; = A718FFFF
         L     1,KEY(,2)                ;; = 58102004 ;; ! tolerated-syntax: offset in ROW
HERE     DROP  5                        ;; ! tolerated-syntax: HERE is taken to name this location
         B     HERE                     ;; = 47F0C01E
         POP   USING                    ;; ! tolerated-syntax: no PUSH
         DC    H'65535'                 ;; = FFFF ;; ! tolerated-syntax: negative
         DC    A(KEY)                   ;; = 00000004 ;; ! tolerated-syntax: offset
         DC    AL1(257)                 ;; = 01 ;; ! tolerated-syntax: cut off
         DC    CL2                      ;; ! tolerated-syntax: taken as DS
 MOVED   DC    C'A'                     ;; = C1 ;; ! misplaced-columns: MOVED begins in column 2
	lr	1,2	a tab or two        ;; = 1812
         END   OTHER                    ;; ! tolerated-syntax: END names OTHER
