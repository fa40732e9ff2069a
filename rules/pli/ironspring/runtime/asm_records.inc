 /* Lines and variable records in a file of bytes. The caller's      */
 /* ON ENDFILE unit sets "ended".                                    */

 /* What the string has no room for is dropped.                      */
 asm_read_line: PROC(source, line, ended, drained);
   DCL source FILE, line CHAR(*) VARYING;
   DCL (ended, drained, begun) BIT(1) ALIGNED;
   DCL (letter, held) CHAR(1);
   ended = drained;
   begun = '0'B;
   line = '';
   DO WHILE (^drained);
     READ FILE(source) INTO(letter);
     IF ended THEN DO;
       drained = '1'B;
       ended = ^begun;
       letter = '0A'X;
     END;
     IF begun & (letter ^= '0A'X | held ^= '0D'X) THEN
       line = line || held;
     IF letter = '0A'X THEN RETURN;
     held = letter;
     begun = '1'B;
   END;
 END asm_read_line;

 asm_write_line: PROC(target, text);
   DCL target FILE, text CHAR(*), line CHAR(32000) VARYING STATIC;
   line = RTRIM(text) || '0A'X;
   WRITE FILE(target) FROM(line);
 END asm_write_line;

 /* A record follows its RDW, whose length counts the RDW too.       */
 asm_read_record: PROC(source, record, ended);
   DCL source FILE, record CHAR(*) VARYING, ended BIT(1) ALIGNED;
   DCL rdw CHAR(4), letter CHAR(1), (count, i) FIXED BIN(31);
   READ FILE(source) INTO(rdw);
   IF ended THEN RETURN;
   count = RANK(SUBSTR(rdw, 1, 1)) * 256 + RANK(SUBSTR(rdw, 2, 1)) - 4;
   record = '';
   DO i = 1 TO count WHILE (^ended);
     READ FILE(source) INTO(letter);
     record = record || letter;
   END;
   IF ended | LENGTH(record) ^= count THEN CALL asm_abend('ABEND S002');
 END asm_read_record;

 asm_write_record: PROC(target, bytes);
   DCL target FILE, bytes CHAR(*), count FIXED BIN(31);
   DCL record CHAR(32000) VARYING STATIC;
   count = LENGTH(bytes) + 4;
   record = BYTE(ISRL(count, 8)) || BYTE(IAND(count, 255)) || '0000'X
     || bytes;
   WRITE FILE(target) FROM(record);
 END asm_write_record;
