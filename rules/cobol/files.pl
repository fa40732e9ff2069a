% Files, and the console.

% OPEN INPUT SALES OUTPUT TOTALS
action(open(File, Mode)) --> action(open_all([File-Mode])).
action(open_all(Files)) --> { opened(Files, none, Tokens) }, line(['OPEN'|Tokens]).

% CLOSE SALES TOTALS
action(close(File)) --> action(close_all([File])).
action(close_all(Files)) --> { maplist(arg(1), Files, Names) }, line(['CLOSE'|Names]).

% READ SALES INTO SALEREC AT END GO TO ENDSALES END-READ
action(read(file(Name, _, _, _, _, _), Into, AtEnd, NotAtEnd)) -->
    optional_phrase('INTO', Into, Phrase), { at_end(AtEnd, Ending), Read = [['READ', Name], Phrase] },
    ( { NotAtEnd == [], brief(Ending) } -> compact(read_lines(Read, Ending, [])) ; read_lines(Read, Ending, NotAtEnd) ).

% WRITE TOTALS-record FROM PLINE
action(write(File, From)) --> put('WRITE', File, From).

% REWRITE MASTER-record FROM ACCOUNT
action(rewrite(File, From)) --> put('REWRITE', File, From).

% DISPLAY 'NO INPUT'
action(display(chars(''))) --> !, line('DISPLAY SPACE').
action(display(Text)) -->
    ( { Text = ref(_, _, _) } -> padded_operand(Text, Tokens) ; text(Text, Tokens) ), line(['DISPLAY', Tokens]).

% Neighbouring OPENs are one statement, and so are CLOSEs.
merged(statement(Line, Comments, Action), [statement(_, More, Next)|Others], Statement, Rest) :-
    together(Action, Next, Both), !, append(Comments, More, All),
    merged(statement(Line, All, Both), Others, Statement, Rest).
merged(Statement, Rest, Statement, Rest).

together(open(File, Mode), Next, Both) :- Mode \== update, has_description(File), together(open_all([File-Mode]), Next, Both).
together(open_all(Files), open(File, Mode), open_all(All)) :-
    Mode \== update, has_description(File), \+ memberchk(File-_, Files), append(Files, [File-Mode], All).
together(close(File), Next, Both) :- has_description(File), together(close_all([File]), Next, Both).
together(close_all(Files), close(File), close_all(All)) :-
    has_description(File), \+ memberchk(File, Files), append(Files, [File], All).

opened([], _, []).
opened([file(Name, _, _, _, _, _)-Mode|Files], Last, [Tokens|Rest]) :-
    ( Mode == Last -> Tokens = Name ; open_mode(Mode, Word), Tokens = [Word, Name] ), opened(Files, Mode, Rest).

open_mode(input, 'INPUT').
open_mode(output, 'OUTPUT').
open_mode(extend, 'EXTEND').
open_mode(update, 'I-O').

at_end([], [statement(0, [], abend(system('S337')))]) :- !.
at_end(Statements, Statements).

read_lines(Read, AtEnd, NotAtEnd) -->
    line(Read), indented(phrase_and_body('AT END', AtEnd)),
    ( { NotAtEnd == [] } -> [] ; indented(phrase_and_body('NOT AT END', NotAtEnd)) ),
    line('END-READ').

put(Verb, file(_, _, _, _, ref(Record, _, _), _), From) -->
    { area_name(Record, Name) }, optional_phrase('FROM', From, Phrase), line([[Verb, Name], Phrase]).

optional_phrase(_, none, []) --> !.
optional_phrase(Word, Ref, [Word, Tokens]) --> string_operand(Ref, Tokens).

% Whether the compiler handles a file, so that it has a SELECT and an FD.
has_description(File) :- \+ handled_by_routine(File).

:- dynamic(handled_by_routine/1).

file_control(Files) -->
    { include(has_description, Files, Described) },
    (   { Described == [] } -> []
    ;   sentence('INPUT-OUTPUT SECTION'), sentence('FILE-CONTROL'), indented(each(Described, select_entry))
    ).

% SELECT SALES ASSIGN TO SALES.
select_entry(file(Name, DD, Line, Traits, _, _)) -->
    { ( memberchk(opened(extend), Traits), \+ memberchk(opened(input), Traits) -> Optional = 'OPTIONAL'
      ; Optional = [] ),
      assigned(DD, Assigned),
      organization(Traits, Organization, Items,
        [line([['SELECT', Optional, Name], ['ASSIGN TO', Assigned], Organization, glue('.')])]) },
    [from(Line, none, Items)].

assigned(external(Name, Name), Name) :- !.
assigned(external(Source, _), quoted(Source)).

organization(_, []) --> [].

file_section(Files, Storage) -->
    { include(has_description, Files, Described) }, each(Described, file_description(Storage)).

% FD  SALES RECORD VARYING FROM 1 TO 80 DEPENDING ON SALES-length.
file_description(Storage, File) -->
    { File = file(Name, _, Line, Traits, Record, Length), in_section(file(Name), [File], Storage, Records),
      recording(Traits, Mode) },
    (   { Length == none } -> { Varying = [] }
    ;   { size_of(Record, number(Most)), shortest_record(Least) }, reference(Length, Count),
        { Varying = [['RECORD VARYING FROM', Least, 'TO', Most], ['DEPENDING ON', Count]] }
    ),
    [from(Line, none, [line([['FD ', Name], Mode, Varying, glue('.')])])],
    roots(Records).

recording(_, []).

shortest_record(1).
