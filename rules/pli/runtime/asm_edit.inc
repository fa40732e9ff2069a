 /* ED and EDMK. Stores the condition code, and the offset that EDMK */
 /* marks or -1.                                                     */
 asm_ed: PROC(pattern, count, source, source_size, result, mark_result);
   DCL (pattern, source, result, mark_result) POINTER;
   DCL (count, source_size, i, code, fill) FIXED BIN(31);
   DCL (next, pending) FIXED BIN(31);
   DCL (significant, nonzero) BIT(1) ALIGNED;
   DCL cc FIXED BIN(31) BASED(result);
   DCL mark FIXED BIN(31) BASED(mark_result);
   fill = asm_get(pattern, 0, 1);
   next = 0;
   pending = -1;
   mark = -1;
   significant = '0'B;
   nonzero = '0'B;
   DO i = 0 TO count - 1;
     code = asm_get(pattern, i, 1);
     SELECT (code);
       WHEN (32, 33) CALL edit_digit;
       WHEN (34) DO; /* a field separator */
         code = fill;
         significant = '0'B;
         nonzero = '0'B;
       END;
       OTHERWISE IF ^significant THEN code = fill;
     END;
     CALL asm_put(pattern, i, 1, code);
   END;
   IF ^nonzero THEN cc = 0;
   ELSE IF significant THEN cc = 1;
   ELSE cc = 2;

   /* Pending is the right half of the last byte, if it is a digit.  */
   edit_digit: PROC;
     DCL (digit, half) FIXED BIN(31), starter BIT(1) ALIGNED;
     starter = (code = 33);
     digit = pending;
     pending = -1;
     half = 0;
     IF digit < 0 THEN DO;
       digit = ISRL(asm_get(source, next, 2), 4);
       half = IAND(asm_get(source, next, 2), 15);
       next = next + 1;
       IF digit > 9 THEN CALL asm_abend('ABEND S0C7');
       IF half <= 9 THEN pending = half;
     END;
     IF digit > 0 THEN DO;
       IF ^significant THEN mark = i;
       significant = '1'B;
       nonzero = '1'B;
     END;
     IF significant THEN code = 240 + digit;
     ELSE code = fill;
     IF starter THEN significant = '1'B;
     IF half > 9 & half ^= 11 & half ^= 13 THEN significant = '0'B;
   END edit_digit;
 END asm_ed;
