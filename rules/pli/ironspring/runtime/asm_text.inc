 /* Between the host's characters and their EBCDIC codes.            */
 asm_code: PROC(letter) RETURNS(FIXED BIN(31));
   DCL letter CHAR(1);
   RETURN(RANK(SUBSTR(asm_codes, RANK(letter) + 1, 1)));
 END asm_code;

 asm_character: PROC(code) RETURNS(CHAR(1));
   DCL code FIXED BIN(31);
   RETURN(SUBSTR(asm_hosts, code + 1, 1));
 END asm_character;

 asm_recode: PROC(start, count, table);
   DCL (start, place) POINTER, (count, i) FIXED BIN(31);
   DCL table CHAR(256), cell CHAR(1) BASED(place);
   DO i = 0 TO count - 1;
     place = POINTERADD(start, i);
     cell = SUBSTR(table, RANK(cell) + 1, 1);
   END;
 END asm_recode;

 asm_to_text: PROC(start, count);
   DCL start POINTER, count FIXED BIN(31);
   CALL asm_recode(start, count, asm_hosts);
 END asm_to_text;

 asm_to_raw: PROC(start, count);
   DCL start POINTER, count FIXED BIN(31);
   CALL asm_recode(start, count, asm_codes);
 END asm_to_raw;

 /* Below, at or above zero, as a is to b in EBCDIC order.           */
 /* A copy passed as CHAR(*) would be overwritten by the next one.   */
 asm_compare: PROC(a, b) RETURNS(FIXED BIN(31));
   DCL (a, b) CHAR(32000) VARYING, (x, y) CHAR(1), i FIXED BIN(31);
   DO i = 1 BY 1 WHILE (i <= LENGTH(a) | i <= LENGTH(b));
     x = ' ';
     y = ' ';
     IF i <= LENGTH(a) THEN x = SUBSTR(a, i, 1);
     IF i <= LENGTH(b) THEN y = SUBSTR(b, i, 1);
     IF x ^= y THEN RETURN(asm_code(x) - asm_code(y));
   END;
   RETURN(0);
 END asm_compare;
