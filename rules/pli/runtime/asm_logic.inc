 /* NC, OC, XC, CLC and CLCL. Each stores a condition code.          */
 asm_combine: PROC(operator, target, count, source, result);
   DCL operator CHAR(1), (target, source, result) POINTER;
   DCL (count, i, code, mask) FIXED BIN(31);
   DCL cc FIXED BIN(31) BASED(result);
   cc = 0;
   DO i = 0 TO count - 1;
     code = asm_get(target, i, 1);
     mask = asm_get(source, i, 2);
     SELECT (operator);
       WHEN ('N') code = IAND(code, mask);
       WHEN ('O') code = IOR(code, mask);
       OTHERWISE code = IEOR(code, mask);
     END;
     CALL asm_put(target, i, 1, code);
     IF code > 0 THEN cc = 1;
   END;
 END asm_combine;

 asm_nc: PROC(target, count, source, source_size, cc);
   DCL (target, source, cc) POINTER, (count, source_size) FIXED BIN(31);
   CALL asm_combine('N', target, count, source, cc);
 END asm_nc;

 asm_oc: PROC(target, count, source, source_size, cc);
   DCL (target, source, cc) POINTER, (count, source_size) FIXED BIN(31);
   CALL asm_combine('O', target, count, source, cc);
 END asm_oc;

 asm_xc: PROC(target, count, source, source_size, cc);
   DCL (target, source, cc) POINTER, (count, source_size) FIXED BIN(31);
   CALL asm_combine('X', target, count, source, cc);
 END asm_xc;

 asm_clc: PROC(left, count, right, right_size, cc);
   DCL (left, right, cc) POINTER, (count, right_size) FIXED BIN(31);
   DCL equal FIXED BIN(31);
   CALL asm_clcl(left, 1, right, 1, count, count, 0, cc, ADDR(equal));
 END asm_clc;

 /* Also stores how many bytes were equal.                           */
 asm_clcl: PROC(left, left_size, right, right_size,
     left_count, right_count, pad, result, equal_result);
   DCL (left, right, result, equal_result) POINTER;
   DCL (left_size, right_size, left_count, right_count) FIXED BIN(31);
   DCL (pad, i, first, second) FIXED BIN(31);
   DCL cc FIXED BIN(31) BASED(result);
   DCL equal FIXED BIN(31) BASED(equal_result);
   first = 0;
   second = 0;
   DO i = 0 BY 1 WHILE (i < left_count | i < right_count);
     first = pad;
     second = pad;
     IF i < left_count THEN first = asm_get(left, i, 1);
     IF i < right_count THEN second = asm_get(right, i, 2);
     IF first ^= second THEN LEAVE;
   END;
   equal = i;
   cc = 0;
   IF first < second THEN cc = 1;
   IF first > second THEN cc = 2;
 END asm_clcl;
