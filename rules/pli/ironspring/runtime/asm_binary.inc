 /* Big-endian fields as words, and word arithmetic.                 */
 asm_unsigned: PROC(field) RETURNS(FIXED BIN(31));
   DCL field CHAR(*), (word, i) FIXED BIN(31);
   word = 0;
   DO i = 1 TO LENGTH(field);
     word = ISLL(word, 8) + RANK(SUBSTR(field, i, 1));
   END;
   RETURN(word);
 END asm_unsigned;

 asm_binary: PROC(field) RETURNS(FIXED BIN(31));
   DCL field CHAR(*), word FIXED BIN(31);
   word = asm_unsigned(field);
   IF LENGTH(field) = 2 & word > 32767 THEN word = word - 65536;
   RETURN(word);
 END asm_binary;

 asm_set_binary: PROC(field, word);
   DCL field CHAR(*), (word, rest, filler, i) FIXED BIN(31);
   filler = 0;
   IF word < 0 THEN filler = -1;
   rest = IEOR(word, filler);
   DO i = LENGTH(field) TO 1 BY -1;
     SUBSTR(field, i, 1) = BYTE(IAND(IEOR(rest, filler), 255));
     rest = ISRL(rest, 8);
   END;
 END asm_set_binary;

 asm_word_remainder: PROC(a, b) RETURNS(FIXED BIN(31));
   DCL (a, b) FIXED BIN(31);
   RETURN(a - DIVIDE(a, b, 31) * b);
 END asm_word_remainder;

 asm_word_quotient: PROC(a, b) RETURNS(FIXED BIN(31));
   DCL (a, b) FIXED BIN(31);
   RETURN(DIVIDE(a, b, 31));
 END asm_word_quotient;

 asm_word_modulo: PROC(a, b) RETURNS(FIXED BIN(31));
   DCL (a, b) FIXED BIN(31);
   RETURN(MOD(a, b));
 END asm_word_modulo;

 asm_word_least: PROC(a, b) RETURNS(FIXED BIN(31));
   DCL (a, b) FIXED BIN(31);
   IF a < b THEN RETURN(a);
   RETURN(b);
 END asm_word_least;

 asm_word_absolute: PROC(a) RETURNS(FIXED BIN(31));
   DCL a FIXED BIN(31);
   RETURN(ABS(a));
 END asm_word_absolute;
