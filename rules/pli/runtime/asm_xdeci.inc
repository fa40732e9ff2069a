 /* ASSIST's XDECI: blanks, a sign, and one to nine digits. Without  */
 /* them the condition code is 3, and the value stays as it was.     */
 asm_xdeci: PROC(text, text_size, old, cc_result, result, passed);
   DCL (text, cc_result, result, passed) POINTER;
   DCL (text_size, old, i, first, sign, count, total) FIXED BIN(31);
   DCL word FIXED BIN(31) BASED, cc FIXED BIN(31) BASED(cc_result);
   DO i = 0 BY 1 WHILE (asm_get(text, i, 1) = 64);
   END;
   first = asm_get(text, i, 1);
   sign = 1;
   IF first = 96 THEN sign = -1;
   IF first = 96 | first = 78 THEN i = i + 1;
   total = 0;
   DO count = 0 BY 1
       WHILE (asm_get(text, i, 1) >= 240 & asm_get(text, i, 1) <= 249);
     IF count < 9 THEN total = total * 10 + asm_get(text, i, 1) - 240;
     i = i + 1;
   END;
   total = sign * total;
   cc = 0;
   IF total < 0 THEN cc = 1;
   IF total > 0 THEN cc = 2;
   IF count = 0 | count > 9 THEN DO;
     cc = 3;
     total = old;
   END;
   result->word = total;
   passed->word = i;
 END asm_xdeci;
