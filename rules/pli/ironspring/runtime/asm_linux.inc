 /* What needs Linux itself.                                         */
 DCL asm_system ENTRY RETURNS(FIXED BIN(31))
   OPTIONS(ASM LINKAGE(SYSTEM)) EXTERNAL('_pli_Syscall');
 DCL asm_variable ENTRY(POINTER) RETURNS(POINTER)
   OPTIONS(LINKAGE(SYSTEM)) EXTERNAL('_pli_OSGetEnv');

 /* A line on standard output.                                       */
 asm_display: PROC(text);
   DCL text CHAR(*), line CHAR(32000) VARYING STATIC, start POINTER;
   DCL (write INIT(4), output INIT(1), count, result) FIXED BIN(31);
   line = RTRIM(text) || '0A'X;
   start = POINTERADD(ADDR(line), 2);
   count = LENGTH(line);
   result = asm_system(write, output, start, count);
 END asm_display;

 /* A title for the file that the variable DD_name gives. OPEN cuts  */
 /* a title to 64 characters, so the file is opened here first, and  */
 /* named by its descriptor.                                         */
 DCL asm_title CHAR(20) VARYING STATIC;
 DCL asm_descriptor FIXED BIN(31) STATIC INIT(-1);

 asm_find: PROC(name, mode);
   DCL name CHAR(63) VARYING, mode CHAR(6), key CHAR(80), path POINTER;
   DCL (open INIT(5), close INIT(6), flags, result) FIXED BIN(31);
   DCL permissions FIXED BIN(31) INIT(438);
   DCL digits PIC 'ZZZZ9';
   IF asm_descriptor >= 0 THEN
     result = asm_system(close, asm_descriptor);
   key = 'DD_' || name || '00'X;
   path = ADDR(key);
   path = asm_variable(path);
   IF path = SYSNULL() THEN path = POINTERADD(ADDR(key), 3);
   flags = 0;
   IF mode = 'extend' THEN flags = 65; /* write, create */
   IF mode = 'output' THEN flags = 577; /* and empty */
   asm_descriptor = asm_system(open, path, flags, permissions);
   IF asm_descriptor < 0 THEN
     CALL asm_abend('ABEND S013: cannot open DD_' || name);
   digits = asm_descriptor;
   asm_title = '/proc/self/fd/' || SUBSTR(digits, VERIFY(digits, ' '));
 END asm_find;

 /* Writes over a record of a fixed length. The first is number 1.   */
 asm_rewrite: PROC(name, number, record);
   DCL name CHAR(63) VARYING, record CHAR(*), start POINTER;
   DCL (seek INIT(19), from_start INIT(0), write INIT(4)) FIXED BIN(31);
   DCL (number, count, offset, result) FIXED BIN(31);
   CALL asm_find(name, 'extend');
   start = ADDR(record);
   count = LENGTH(record);
   offset = (number - 1) * count;
   result = asm_system(seek, asm_descriptor, offset, from_start);
   IF result = offset THEN
     result = asm_system(write, asm_descriptor, start, count);
   IF result ^= count THEN CALL asm_abend('ABEND S001');
 END asm_rewrite;
