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

 asm_find: PROC(name, mode);
   DCL name CHAR(63) VARYING, mode CHAR(6), key CHAR(80), path POINTER;
   DCL (open INIT(5), close INIT(6), flags, result) FIXED BIN(31);
   DCL permissions FIXED BIN(31) INIT(438);
   DCL descriptor FIXED BIN(31) STATIC INIT(-1), digits PIC 'ZZZZ9';
   IF descriptor >= 0 THEN result = asm_system(close, descriptor);
   key = 'DD_' || name || '00'X;
   path = ADDR(key);
   path = asm_variable(path);
   IF path = SYSNULL() THEN path = POINTERADD(ADDR(key), 3);
   flags = 0;
   IF mode = 'extend' THEN flags = 65; /* write, create */
   IF mode = 'output' THEN flags = 577; /* and empty */
   descriptor = asm_system(open, path, flags, permissions);
   IF descriptor < 0 THEN
     CALL asm_abend('ABEND S013: cannot open DD_' || name);
   digits = descriptor;
   asm_title = '/proc/self/fd/' || SUBSTR(digits, VERIFY(digits, ' '));
 END asm_find;
