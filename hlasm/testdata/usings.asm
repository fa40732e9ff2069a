* Every kind of USING.
BASES    CSECT
         USING BASES,11,12
         L     1,NEAR                   ;; = 5810B100
         L     1,FAR(2)                 ;; = 5812C004
         MVC   NEAR(2),FAR              ;; = D201B100C004
         MVC   NEAR+1,0(3)              ;; = D203B1013000
         LAY   1,BASES-1                ;; = E310BFFFFF71
         LAY   1,FAR+8192               ;; = E310C0040271
         USING NEAR,3
         L     1,NEAR                   ;; = 58103000
         USING NEAR,9
         L     1,NEAR                   ;; = 58109000
         PUSH  PRINT,USING
         DROP  3,9
         L     1,NEAR                   ;; = 5810B100
         POP   USING
         L     1,NEAR                   ;; = 58109000
         USING ROW,9
         L     1,NEAR                   ;; = 58103000
         DROP  3
OLD      USING ROW,4
new      USING ROW,5
         MVC   NEW.KEY,old.key          ;; = D20150044004
         CLI   KEY,C'A'                 ;; = 95C19004
         USING PART,NEAR+8
         IC    1,PIECE                  ;; = 4310B109
INNER    USING PART,OLD.KEY
         IC    1,INNER.PIECE            ;; = 43104005
         DROP  OLD
         IC    1,OLD.KEY                ;; ! no-base-register: no USING labelled OLD reaches OLD.KEY
         DROP  11
         IC    1,PIECE                  ;; ! no-base-register: no USING reaches PIECE, which is in PART
         USING (ROW,KEY),9
         L     1,ROW                    ;; = 58109000
         IC    1,KEY                    ;; ! no-base-register: KEY
         USING 8192,6
         L     1,8200                   ;; = 58106008
         L     1,16                     ;; = 58100010
         DROP
         L     1,FAR                    ;; ! unbased-address: no USING covers FAR
         L     1,NEAR                   ;; = 58100000
         J     *-4                      ;; = A7F4FFFE
         ORG   BASES+256
NEAR     DS    F
         ORG   BASES+4100
FAR      DS    F
ROW      DSECT
         DS    F
KEY      DS    CL2
PART     DSECT
         DS    C
PIECE    DS    C
         END
