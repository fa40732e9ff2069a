% Files under Linux. The compiler's own text files repeat an empty line and refuse a last one
% that has no line feed, so routines cut lines and variable records from a plain run of bytes.

buffered(File) :- file_has(File, lines).

% ENV(F RECSIZE(80)), or ENV(U RECSIZE(32000))
written(environment(File), [Format, fn('RECSIZE', [Size]), Append]) :-
    ( buffered(File) -> Format = 'U', limit(string, Size) ; Format = 'F', record_size(File, Size) ),
    ( file_has(File, opened(extend)) -> Append = 'APPEND' ; Append = [] ).

% CALL asm_find('SALESIN', 'input'); gives asm_title the file that DD_SALESIN names
title(file(_, external(DD, _), _, _, _, _), Mode, asm_title) --> say(['CALL', asm(find, [quoted(DD), quoted(Mode)])]).

check_mode(update, _) --> !, lacks('Iron Spring PL/I cannot update a sequential file').
check_mode(_, _) --> [].

% Set when the last line was the end of the file too.
end_flag(File, made(Name, drained)) :- file_has(File, lines), File = file(Name, _, _, _, _, _).

% CALL asm_read_line(SALES, SALES_line, SALES_eof, SALES_drained);
read_record(File, _) -->
    { buffered(File) },
    !,
    { File = file(Name, _, _, _, _, _), Common = [Name, made(Name, line), made(Name, eof)] },
    (   { file_has(File, lines), append(Common, [made(Name, drained)], Arguments) }
    ->  say(['CALL', asm(read_line, Arguments)])
    ;   say(['CALL', asm(read_record, Common)])
    ).

% CALL asm_write_line(REPORT, LINE);
write_record('WRITE', File, Bytes) -->
    { buffered(File) },
    !,
    { File = file(Name, _, _, _, _, _), ( file_has(File, lines) -> Routine = write_line ; Routine = write_record ) },
    say(['CALL', asm(Routine, [Name, string(Bytes)])]).
