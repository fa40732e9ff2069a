% Branches, loops, calls and the ends of a run.

% NAME:
action(label(Name)) --> line(label(Name)).
% GO TO NAME;
action(go_to(Name)) --> say(['GO TO', Name]).
% IF A > B THEN ...; ELSE ...;
action(if(Test, Then, Else)) --> { test(Test, Token) }, choice(Token, each(Then, statement), each(Else, statement)).
% SELECT (CODE); WHEN ('A', 'B') ...; OTHERWISE; END;
action(select(Subject, Branches, Otherwise)) -->
    { selection(Subject, Branches, Head, Cases) },
    say(Head),
    indent(( each(Cases, when), unit('OTHERWISE', each(Otherwise, statement)) )),
    say('END').
% loop_3: DO I = 1 TO 12; ... END;
action(loop(Number, Exits, Counter, Until, Body)) -->
    { do_specification(Counter, Until, Specification) },
    !,
    do_group(Number, Exits, Specification, each(Body, statement)).
% A counter that DO cannot step is stepped by statements.
action(loop(Number, Exits, counter(Counter, From, By), Until, Body)) -->
    { note(stepped(Number)),
      operation(add, Counter, By, Next),
      ( Until = until(after, Test) -> Before = forever, After = if(Test, [statement(0, [], leave(Number))], []) ; Before = Until, After = nothing ),
      do_specification(none, Before, Specification) },
    action(assign(Counter, From, [])),
    do_group(Number, [leave], Specification,
        ( each(Body, statement), pass_end(Number, Exits), action(After), action(assign(Counter, Next, [])) )).
% LEAVE loop_3; without the label it would leave only the nearest DO
action(leave(Number)) --> say(['LEAVE', made(loop, Number)]).
action(iterate(Number)) --> { noted(stepped(Number)) }, !, action(go_to(made(next, Number))).
action(iterate(Number)) --> say(['ITERATE', made(loop, Number)]).
% CALL NAME;
action(perform(callee(Name, _, _))) --> say(['CALL', Name]).
action(return(_)) --> say('RETURN').
% NAME: ENTRY(A, B);
action(entry(Name, Parameters)) -->
    { Name = external(_, Label), entry_heading('ENTRY', Name, Parameters, Heading) },
    say([label(Label), Heading]),
    indent(prologue(Parameters)).
% CALL PLIRETC(4); RETURN;
action(go_back(Code, From)) --> return_code(Code), go_back(From).
% CALL SUB(A, B);
action(call(external(_, Name), Arguments)) --> { maplist(argument, Arguments, Tokens) }, say(['CALL', listed(Name, Tokens)]).
% CALL CEE3ABD(100, 1);
action(abend(user(Code))) --> { note(declare(abend_service)) }, say(['CALL', fn('CEE3ABD', [word(Code), 1])]).
% DISPLAY('ABEND S0C7'); SIGNAL ERROR;
action(abend(system(Code))) --> { atom_concat('ABEND ', Code, Message) }, stop(Message).
action(manual(Source, Reason)) -->
    { atom_concat('Not translated: ', Reason, Message) },
    comment(Message), each(Source, comment), stop(Message).
action(verbatim(none)) -->
    !,
    [log('no-text-for-target', 'no text is given for pli')],
    action(manual([], 'no text is given for pli')).
action(verbatim(Lines)) --> each(Lines, site_line).
% EXEC SQL COMMIT;
action(exec(Pieces)) --> { append([given('EXEC ')|Pieces], [given(;)], Command) }, precompiler, site_line(Command).
action(nothing) --> [].

stop(Message) --> say(fn('DISPLAY', [quoted(Message)])), say('SIGNAL ERROR').

noted_declaration(abend_service) --> say(['DCL CEE3ABD', fn('ENTRY', ['FIXED BIN(31)', 'FIXED BIN(31)']), 'OPTIONS(ASSEMBLER)']).

precompiler --> [].

site_line(Pieces) --> { maplist(site_piece, Pieces, Tokens) }, line(Tokens).

site_piece(given(Text), given(Text)) :- !.
site_piece(ref(Item, Subscripts, all), element(Item, Subscripts)) :- \+ held_as_bytes(Item), !.
site_piece(Value, Token) :- numeric(Value), !, comparable(Value, number(0), Token, _).
site_piece(address(Ref, Offset), address(address(Ref, Offset))) :- !.
site_piece(String, string(String)).

numeric(ref(Item, _, Part)) :- !, Part == all, kind(Item, Kind), memberchk(Kind, [packed, zoned, binary, integer]).
numeric(Value) :- digits(Value, _).

return_code(none) --> !.
return_code(Code) --> say(['CALL', fn('PLIRETC', [word(Code)])]).

go_back(main_line) --> say('RETURN').
go_back(procedure) --> { noted(program(external(_, Name))), note(exit(made(Name, exit))) }, action(go_to(made(Name, exit))).

% SUBSTR would pass a copy.
argument(ref(Item, Subscripts, all), element(Item, Subscripts)) :- !.
argument(ref(Item, [], part(Start, _)), character(Item, Start)) :- !.
argument(Ref, bytes_at(start_of(Ref))).

choice(Test, Then, Else) --> { phrase(Then, Yes), phrase(Else, No) }, branches(Test, Yes, No).

branches(Test, Yes, No) --> { lines(No, []) }, !, unit_of(['IF', Test, 'THEN'], Yes), items(No).
branches(Test, Yes, No) --> { lines(Yes, []) }, !, { opposite(Test, Other) }, items(Yes), unit_of(['IF', Other, 'THEN'], No).
branches(Test, Yes, No) --> unit_of(['IF', Test, 'THEN'], Yes), else(No).

% ELSE IF needs no DO.
else([from(Line, if(Test, Then, Else), [First|Rest])]) -->
    { after_else(First, Chained) },
    !,
    [from(Line, if(Test, Then, Else), [Chained|Rest])].
else(Items) --> unit_of('ELSE', Items).

after_else(line(Words), line(['ELSE', Words])).
after_else(compact([First|Rest]), compact([Chained|Rest])) :- after_else(First, Chained).

% What follows THEN, ELSE or WHEN: nothing, one simple statement, or DO; ... END;
unit(Head, Rule) --> { phrase(Rule, Items) }, unit_of(Head, Items).

unit_of(Head, Items) --> { lines(Items, []) }, !, say(Head), [indent(Items)].
unit_of(Head, Items) --> { lines(Items, [line(_)]) }, !, { phrase(line(Head), [Line]) }, [compact([Line, indent(Items)])].
unit_of(Head, Items) --> say([Head, 'DO']), [indent(Items)], say('END').

% What some items hold but comments and LOG entries. A site's text may be any number of statements.
lines([], []).
lines([from(_, Term, Inner)|Items], Lines) :-
    !,
    ( Term = verbatim(_) -> Own = [Term] ; lines(Inner, Own) ),
    lines(Items, Rest),
    append(Own, Rest, Lines).
lines([Item|Items], Lines) :- ( Item = comment(_) ; Item = log(_, _) ), !, lines(Items, Lines).
lines([Item|Items], [Item|Lines]) :- lines(Items, Lines).

selection(none, Branches, 'SELECT', Cases) :- !, maplist(tested_case, Branches, Cases).
selection(Subject, Branches, ['SELECT', parens(Token)], Cases) :-
    selectable(Subject),
    maplist(valued_case(Subject, Token), Branches, Cases),
    nonvar(Token),
    !.
selection(Subject, Branches, 'SELECT', Cases) :- maplist(compared_case(Subject), Branches, Cases).

selectable(_).

tested_case(when(Test, Body), [test(Test)]-Body).

% The subject must be written the same beside every value.
valued_case(Subject, Token, case(Values, Body), Tokens-Body) :- maplist(case_value(Subject, Token), Values, Tokens).

case_value(Subject, Token, Value, Written) :- equality(Subject, Value, infix(=, Own, Written)), Own = Token.

compared_case(Subject, case(Values, Body), Tests-Body) :- maplist(equality(Subject), Values, Tests).

equality(Subject, Value, Token) :-
    ( numeric(Value) -> As = numbers ; As = strings ),
    test(compare(As, eq, Subject, Value), Token).

when(Tokens-Body) --> unit(['WHEN', parens(commas(Tokens))], each(Body, statement)).

do_group(Number, Exits, Specification, Body) -->
    { Exits == [] -> Label = [] ; Label = label(made(loop, Number)) },
    say([Label, 'DO', Specification]), indent(Body), say('END').

pass_end(Number, Exits) --> { memberchk(iterate, Exits) }, !, say(label(made(next, Number))).
pass_end(_, _) --> [].

% DO works out TO and BY once, so they must be constants.
do_specification(none, forever, 'FOREVER') :- !.
do_specification(none, Until, Token) :- loop_test(Until, Token).
do_specification(counter(Counter, From, number(By)), Until, [name(Item), =, word(From), Steps]) :-
    Counter = ref(Item, [], all),
    word_item(Item),
    \+ held_as_bytes(Item),
    (   Until = until(before, compare(numbers, Relation, Counter, number(Limit))),
        word(number(Limit), exact, _),
        last_value(Relation, By, Limit, Last)
    ->  ( By =:= 1 -> Steps = ['TO', Last] ; Steps = ['TO', Last, 'BY', By] )
    ;   loop_test(Until, Test), Steps = ['BY', By, Test]
    ).

last_value(gt, By, Limit, Limit) :- By > 0.
last_value(ge, By, Limit, Last) :- By > 0, Last is Limit - 1.
last_value(lt, By, Limit, Limit) :- By < 0.
last_value(le, By, Limit, Last) :- By < 0, Last is Limit + 1.

loop_test(forever, []).
loop_test(until(before, Test), ['WHILE', parens(test(not(Test)))]).
loop_test(until(after, Test), ['UNTIL', parens(test(Test))]).
