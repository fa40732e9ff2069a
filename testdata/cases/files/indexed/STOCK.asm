* Loads a stock file, applies changes to it by key, and lists it.
STOCK    CSECT
         STM   14,12,12(13)
         BALR  12,0
         USING *,12
         ST    13,SAVE+4
         LA    13,SAVE
         OPEN  (CARDS,(INPUT),REPORT,(OUTPUT))
         OPEN  (PARTS)
         LTR   15,15
         BNZ   FAILED
NEXT     GET   CARDS,CARD
         MVC   LINE,BLANKS
         MVC   LCARD,CARD
         CLI   ACTION,C'L'
         BE    LOAD
         CLI   ACTION,C'A'
         BE    ADD
         CLI   ACTION,C'U'
         BE    UPDATE
         CLI   ACTION,C'D'
         BE    DELETE
         CLI   ACTION,C'G'
         BE    GENERIC
         CLI   ACTION,C'P'
         BE    POSITION
         GET   RPL=BROWSE
         B     BROWSED
POSITION POINT RPL=BROWSE
         LTR   15,15
         BZ    SHOW
BROWSED  LTR   15,15
         BZ    FOUND
         SHOWCB RPL=BROWSE,AREA=REASON,LENGTH=4,FIELDS=FDBK
         B     REFUSED
LOAD     BAL   9,BUILD
         PUT   RPL=LOADER
         SHOWCB RPL=LOADER,AREA=REASON,LENGTH=4,FIELDS=FDBK
         B     REFUSED
ADD      BAL   9,BUILD
         PUT   RPL=ADDER
         TESTCB RPL=ADDER,FDBK=8
         BNE   SHOW
         MVC   LTEXT(9),=C'DUPLICATE'
         B     SHOW
UPDATE   GET   RPL=CHANGER
         LTR   15,15
         BNZ   MISSING
         PACK  WORK,CCOUNT
         AP    PCOUNT,WORK
         PUT   RPL=CHANGER
         B     FOUND
DELETE   GET   RPL=CHANGER
         LTR   15,15
         BNZ   MISSING
         ERASE RPL=CHANGER
         B     FOUND
GENERIC  GET   RPL=FAMILY
         LTR   15,15
         BZ    FOUND
MISSING  MVC   LTEXT(9),=C'NOT FOUND'
         B     SHOW
REFUSED  L     2,REASON
         CVD   2,WORK
         MVC   LTEXT(6),=C'REASON'
         UNPK  LCOUNT,WORK
         OI    LCOUNT+4,X'F0'
         B     SHOW
FOUND    BAL   9,FORMAT
SHOW     PUT   REPORT,LINE
         B     NEXT
* The same cluster once more, from its start, in locate mode.
LIST     CLOSE (PARTS)
         OPEN  (AGAIN)
EACH     GET   RPL=LISTER
         L     3,WHERE
         MVC   PART,0(3)
         MVC   LINE,BLANKS
         BAL   9,FORMAT
         PUT   REPORT,LINE
         B     EACH
DONE     CLOSE (AGAIN,,CARDS,,REPORT)
         L     13,SAVE+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
FAILED   ABEND 100
BUILD    MVI   PSTATE,C'*'
         MVC   PKEY,CKEY
         MVC   PNAME,CNAME
         PACK  WORK,CCOUNT
         ZAP   PCOUNT,WORK
         BR    9
FORMAT   MVC   LTEXT(4),PKEY
         MVC   LTEXT+5(8),PNAME
         UNPK  LCOUNT,PCOUNT
         OI    LCOUNT+4,X'F0'
         BR    9
SAVE     DS    18F
WORK     DS    D
REASON   DS    F
WHERE    DS    A
CARD     DS    0CL20
ACTION   DS    C
         DS    C
CKEY     DS    CL4
         DS    C
CNAME    DS    CL8
CCOUNT   DS    CL5
PART     DS    0CL16
PSTATE   DS    C
PKEY     DS    CL4
PNAME    DS    CL8
PCOUNT   DS    PL3
LINE     DS    0CL40
LCARD    DS    CL20
         DS    C
LTEXT    DS    CL14
LCOUNT   DS    CL5
BLANKS   DC    CL40' '
CARDS    DCB   DDNAME=CARDS,DSORG=PS,MACRF=GM,LRECL=20,EODAD=LIST,     X
               RECFM=F
REPORT   DCB   DDNAME=REPORT,DSORG=PS,MACRF=PM,RECFM=F,LRECL=40
PARTS    ACB   MACRF=(KEY,SEQ,DIR,OUT),STRNO=4
LOADER   RPL   ACB=PARTS,AREA=PART,AREALEN=16,RECLEN=16
ADDER    RPL   ACB=PARTS,AREA=PART,AREALEN=16,RECLEN=16,OPTCD=DIR
CHANGER  RPL   ACB=PARTS,AREA=PART,AREALEN=16,ARG=CKEY,OPTCD=(DIR,UPD)
FAMILY   RPL   ACB=PARTS,AREA=PART,AREALEN=16,ARG=CKEY,KEYLEN=2,       X
               OPTCD=(DIR,GEN)
BROWSE   RPL   ACB=PARTS,AREA=PART,AREALEN=16,ARG=CKEY,OPTCD=(SEQ,KGE)
AGAIN    ACB   DDNAME=PARTS,EXLST=EXITS
EXITS    EXLST EODAD=DONE
LISTER   RPL   ACB=AGAIN,AREA=WHERE,AREALEN=4,OPTCD=LOC
         END   STOCK
