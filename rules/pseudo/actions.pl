% Pseudocode: the actions that take one line. sentence(Action, Tokens) gives that line.

% NEXT:    go to NEXT    leave    next pass    do PRINT    return
sentence(label(Name), [Name, glue(':')]).
sentence(go_to(Name), [go, to, Name]).
sentence(leave(_), [leave]).
sentence(iterate(_), [next, pass]).
sentence(perform(callee(Name, _, _)), [do, Name]).
sentence(return(_), [return]).

% entry SECOND (A, B)    call DATESERV (A, B)    exit with 0    abend user 100
sentence(entry(external(Name, _), Parameters), [entry, Name, Tokens]) :- parameters(Parameters, Tokens).
sentence(call(external(Name, _), Arguments), [call, Name, Tokens]) :- arguments(Arguments, Tokens).
sentence(go_back(Code, _), [exit, Tokens]) :- optional(with, Code, Tokens).
sentence(abend(user(Code)), [abend, user, Tokens]) :- value(Code, Tokens).
sentence(abend(system(Code)), [abend, Code]).

% site code    exec SQL COMMIT
sentence(exec(Pieces), [exec, Tokens]) :- maplist(piece, Pieces, Tokens).
sentence(verbatim(none), [site, code]).
sentence(verbatim([Line|Lines]), Tokens) :- append([Line|Lines], Pieces), maplist(piece, Pieces, Tokens).

% TOTAL := TOTAL + AMOUNT, rounded
sentence(move(From, To), Tokens) :- assignment(To, From, Tokens).
sentence(assign(To, Value, Options), [Tokens, Notes]) :- assignment(To, Value, Tokens), maplist(option, Options, Notes).
sentence(store_code(To, Code), [Target, ':=', Tokens]) :- value(To, Target), function(character, [Code], Tokens).
sentence(divide(Dividend, Divisor, Quotient, Remainder), [Results, ':=', Tokens]) :-
    values([Quotient, Remainder], Results),
    function(divide, [Dividend, Divisor], Tokens).

% set BADREG on
sentence(set(Holds, Setting), [set, Tokens, Setting]) :- test(Holds, Tokens).

% convert NAME to text    replace in NAME each of "ab" by "AB"    append NAME to LINE at POS
sentence(convert(Ref, _, Form), [convert, Tokens, to, Form]) :- value(Ref, Tokens).
sentence(replace(In, From, To), [replace, in, A, each, of, B, by, C]) :- maplist(value, [In, From, To], [A, B, C]).
sentence(append(From, To, Position), [append, A, to, B, at, C]) :- maplist(value, [From, To, Position], [A, B, C]).

% add to COUNT the bytes of NAME before " "
sentence(count_before(In, Stop, Count), [add, to, C, the, bytes, of, A, before, B]) :-
    maplist(value, [In, Stop, Count], [A, B, C]).
sentence(count_leading(In, Byte, Count), [add, to, C, the, leading, B, of, A]) :-
    maplist(value, [In, Byte, Count], [A, B, C]).

% CC := instruction ap(TOTAL, AMOUNT)
sentence(routine(Name, Strings, Numbers, Results), [Targets, instruction, Tokens]) :-
    findall(Ref, member(operand(Ref, _), Strings), Refs),
    append(Refs, Numbers, Operands),
    function(Name, Operands, Tokens),
    ( Results == [] -> Targets = '' ; values(Results, Names), Targets = [Names, ':='] ).

% put NODE at address(TABLE)    allocate NODE of 40 bytes    free NODE
sentence(point(Item, Address), [put, Name, at, Tokens]) :- item(Item, Name), value(Address, Tokens).
sentence(point_at_word(Item, Word), Tokens) :- sentence(point(Item, Word), Tokens).
sentence(address_to_word(Address, To), Tokens) :- assignment(To, Address, Tokens).
sentence(allocate(Item, Size), [allocate, Name, of, Tokens, bytes]) :- item(Item, Name), value(Size, Tokens).
sentence(free(Item), [free, Name]) :- item(Item, Name).

% open SALES for input    write TOTALS from LINE    display "DONE"
sentence(open(file(Name, _, _, _, _, _), Mode), [open, Name, for, Mode]).
sentence(close(file(Name, _, _, _, _, _)), [close, Name]).
sentence(write(file(Name, _, _, _, _, _), From), [write, Name, Tokens]) :- optional(from, From, Tokens).
sentence(rewrite(file(Name, _, _, _, _, _), From), [rewrite, Name, Tokens]) :- optional(from, From, Tokens).
sentence(display(Text), [display, Tokens]) :- value(Text, Tokens).

assignment(To, From, [Target, ':=', Source]) :- value(To, Target), value(From, Source).

option(rounded, [glue(','), rounded]) :- !.
option(wraps, [glue(','), wrapping]) :- !.
option(decimals(Count), [glue(','), with, Count, decimals]) :- !.
option(_, '').

piece(given(Text), given(Text)) :- !.
piece(Value, Tokens) :- value(Value, Tokens).
