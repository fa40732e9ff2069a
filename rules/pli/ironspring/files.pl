% Files under Linux. The compiler's own text files repeat an empty line and refuse a last one
% that has no line feed, so routines cut lines and variable records from a plain run of bytes.

buffered(File) :- file_has(File, lines).

% ENV(F RECSIZE(80)), or ENV(U RECSIZE(32000))
written(environment(File), [Format, fn('RECSIZE', [Size]), Append]) :-
    ( buffered(File) -> Format = 'U', limit(string, Size) ; Format = 'F', record_size(File, Size) ),
    ( file_has(File, opened(extend)) -> Append = 'APPEND' ; Append = [] ).

% CALL asm_find('SALESIN', 'input'); gives asm_title the file that DD_SALESIN names
title(file(_, external(DD, _), _, _, _, _), Mode, asm_title) --> say(['CALL', asm(find, [quoted(DD), quoted(Mode)])]).

% The compiler has no REWRITE for such a file. It is read as input, and a routine writes over the record last counted.
check_mode(update, File) --> { buffered(File) }, !, lacks('Iron Spring PL/I cannot update lines or variable records').
check_mode(update, File) --> !, { records_read(File, Count) }, action(assign(Count, number(0), [])).

direction(update, 'INPUT').

records_read(file(Name, _, _, _, _, _), Count) :- work_field(made(Name, count), type(integer, 4, 10, 0, signed, private), Count).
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

read_record(File, Area) -->
    { file_has(File, opened(update)) },
    !,
    { records_read(File, Count), shifted(Count, 1, Next) },
    say(['READ', file_option(File), fn('INTO', [string(Area)])]),
    action(assign(Count, Next, [])).

% CALL asm_rewrite('MASTER', MASTER_count, ACCOUNT);
write_record('REWRITE', File, Bytes) -->
    !,
    { File = file(_, external(DD, _), _, _, _, _), records_read(File, Count) },
    say(['CALL', asm(rewrite, [quoted(DD), word(Count), string(Bytes)])]).
% CALL asm_write_line(REPORT, LINE);
write_record('WRITE', File, Bytes) -->
    { buffered(File) },
    !,
    { File = file(Name, _, _, _, _, _), ( file_has(File, lines) -> Routine = write_line ; Routine = write_record ) },
    say(['CALL', asm(Routine, [Name, string(Bytes)])]).
