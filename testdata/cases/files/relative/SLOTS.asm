* Fills numbered slots, and keeps notes of varying length by key.
SLOTS    CSECT
         STM   14,12,12(13)
         BALR  12,0
         USING *,12
         ST    13,SAVE+4
         LA    13,SAVE
         OPEN  (SEATS,,NOTES)
         MVC   SEAT,=CL8'FIRST'
         PUT   RPL=FILLER
         MVC   SEAT,=CL8'SECOND'
         PUT   RPL=FILLER
         MVC   NUMBER,=F'7'
         MVC   SEAT,=CL8'SEVENTH'
         PUT   RPL=PLACER
         PUT   RPL=PLACER              TAKEN
         MVC   NUMBER,=F'5'
         GET   RPL=CHANGER             EMPTY
         MVC   NUMBER,=F'2'
         GET   RPL=CHANGER
         MVC   SEAT+6(2),=C'++'
         PUT   RPL=CHANGER
         MVC   NUMBER,=F'1'
         GET   RPL=CHANGER
         ERASE RPL=CHANGER
EACH     GET   RPL=WALKER
         XDECO 15,OUT
         L     2,NUMBER
         XDECO 2,OUT+12
         MVC   OUT+25(8),SEAT
         XPRNT LINE,34
         B     EACH
WALKED   MVC   NOTE,=CL12'K2LONG NOTE.'
         MODCB RPL=WRITER,RECLEN=12
         PUT   RPL=WRITER
         MVC   NOTE,=CL12'K1SHORT.....'
         LA    3,7
         MODCB RPL=WRITER,RECLEN=(3)
         PUT   RPL=WRITER
         MVC   WANTED,=C'K0'
         POINT RPL=READER
         BAL   9,SHOW
         BAL   9,READ                  NO POSITION
         MVC   WANTED,=C'K1'
         POINT RPL=READER
         BAL   9,READ
         BAL   9,READ
         BAL   9,READ                  THE END
         BAL   9,READ                  AND STILL THE END
         CLOSE (SEATS)
         CLOSE (SEATS,,NOTES)           ONE IS NOT OPEN
         XDECO 15,WHY
         XPRNT MESSAGE,20
         L     13,SAVE+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
READ     MVC   NOTE,=12C'-'
         GET   RPL=READER
SHOW     SHOWCB RPL=READER,AREA=SHOWN,LENGTH=8,FIELDS=(FDBK,RECLEN)
         LM    2,3,SHOWN
         XDECO 2,OUT
         XDECO 3,OUT+12
         MVC   OUT+25(12),NOTE
         XPRNT LINE,38
         BR    9
* A logical error: register 1 has the list.
         USING IFGRPL,1
ERROR    SR    2,2
         IC    2,RPLERRCD
         XDECO 2,WHY
         XPRNT MESSAGE,20
         BR    14
         DROP  1
SAVE     DS    18F
SHOWN    DS    2F
NUMBER   DS    F
SEAT     DS    CL8
NOTE     DS    CL12
WANTED   DS    CL2
MESSAGE  DC    C' REFUSED'
WHY      DS    CL12
LINE     DC    C' '
OUT      DC    CL37' '
SEATS    ACB   MACRF=(KEY,SEQ,DIR,OUT),EXLST=EXITS,STRNO=3
EXITS    EXLST EODAD=WALKED,LERAD=ERROR
FILLER   RPL   ACB=SEATS,AREA=SEAT,AREALEN=8,RECLEN=8,ARG=NUMBER
PLACER   RPL   ACB=SEATS,AREA=SEAT,AREALEN=8,RECLEN=8,ARG=NUMBER,      X
               OPTCD=DIR
CHANGER  RPL   ACB=SEATS,AREA=SEAT,AREALEN=8,ARG=NUMBER,OPTCD=(DIR,UPD)
WALKER   RPL   ACB=SEATS,AREA=SEAT,AREALEN=8,ARG=NUMBER
NOTES    ACB   MACRF=(KEY,SEQ,DIR,OUT),STRNO=2
WRITER   RPL   ACB=NOTES,AREA=NOTE,AREALEN=12,OPTCD=DIR
READER   RPL   ACB=NOTES,AREA=NOTE,AREALEN=12,ARG=WANTED
         LTORG
         IFGRPL
         END   SLOTS
