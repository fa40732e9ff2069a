% Fields as strings of bytes: substrings, constants and moves.

% NAME or RECORD.NAME
written(name(item(Name, [], _, _)), Name).
written(name(item(Name, [Owner], _, _)), join([Owner, '.', Name])).
% NAME(I, J)
written(element(Item, Subscripts), listed(name(Item), Words)) :- maplist(as_word, Subscripts, Words).

% SUBSTR(X, I, 5); or X_table(I), from the parallel table, for one character at a varying place
written(string(ref(Item, Subscripts, Part)), Token) :- oversized(Item), !, window(ref(Item, Subscripts, Part), Token).
written(string(ref(Item, Subscripts, all)), whole(Item, Subscripts)).
written(string(ref(Item, Subscripts, part(number(1), number(Size)))), whole(Item, Subscripts)) :- size(Item, Size).
written(string(ref(Item, [], part(Start, number(1)))), character(Item, Start)) :- Start \= number(_).
written(string(ref(Item, Subscripts, part(Start, Length))), bif('SUBSTR', [whole(Item, Subscripts), word(Start), word(Length)])).
written(string(named(Name, _)), Name).
written(string(Text), text(Text)).

% What is not a string is seen through one that overlays it: X_value, or ADDR(X(I))->X_value in a table.
written(whole(Item, Subscripts), element(Item, Subscripts)) :- held_as_bytes(Item).
written(whole(Item, Subscripts), element(item(Name, [], none, none), Subscripts)) :- noted(carrier(Item)), view_name(Item, value, Name).
written(whole(Item, []), Name) :- view_name(Item, value, Name), note(declare(view(Item))).
written(whole(Item, Subscripts), located(bif('ADDR', [element(Item, Subscripts)]), Name)) :-
    view_name(Item, value, Name),
    note(declare(element_view(Item))).

written(character(Item, Start), fn(Name, [word(Start)])) :- view_name(Item, table, Name), note(declare(table(Item))).

written(bytes_at(Address), located(Address, made(any, bytes))) :- note(declare(any_bytes)).

view_name(item(Name, [], _, _), Suffix, made(Name, Suffix)).
view_name(item(Name, [Owner], _, _), Suffix, made([Owner, -, Name], Suffix)).

% SUBSTR(POINTERADD(ADDR(X), I - 1)->any_bytes, 1, 5), in an item too long to be a string
window(Ref, bif('SUBSTR', [bytes_at(start_of(Ref)), 1, word(Length)])) :-
    string_length_of(Ref, Length),
    limit(string, Most),
    ( Length = number(Bytes), Bytes > Most -> note(lacks(['a string of', Bytes, 'bytes is longer than the', Most, 'that PL/I allows'])) ; true ).

% DCL X_value CHAR(80) BASED(ADDR(X));
noted_declaration(view(Item)) --> overlay_string(Item, storage(overlay(Item))).
noted_declaration(element_view(Item)) --> overlay_string(Item, 'BASED').
% DCL X_table(80) CHAR(1) BASED(ADDR(X));
noted_declaration(table(Item)) -->
    { view_name(Item, table, Name), size(Item, Size) },
    say(['DCL', fn(Name, [Size]), tab(28), 'CHAR(1)', storage(overlay(Item))]).
noted_declaration(any_bytes) --> { limit(string, Most) }, say(['DCL', made(any, bytes), tab(28), fn('CHAR', [Most]), 'BASED']).

overlay_string(Item, Storage) -->
    { view_name(Item, value, Name), size(Item, Size) },
    say(['DCL', Name, tab(28), fn('CHAR', [Size]), Storage]).

string_length_of(ref(Item, _, all), number(Size)) :- !, size(Item, Size).
string_length_of(ref(_, _, part(_, Length)), Length) :- !.
string_length_of(Text, number(Length)) :- units(Text, Units), length(Units, Length).

% Some bytes of a string.
substring(ref(Item, Subscripts, all), Start, Length, ref(Item, Subscripts, part(Start, Length))).
substring(ref(Item, Subscripts, part(First, _)), Start, Length, ref(Item, Subscripts, part(Place, Length))) :-
    shifted(First, -1, Before),
    operation(add, Start, Before, Place).

% 'TEXT', '00FF'X or (3)'A'
written(text(Text), [parens(Count), glue(text(Unit))]) :-
    units(Text, [First|Units]),
    leading(Units, First, 1, Count, []),
    Count > 2,
    with_units(Text, [First], Unit).
% Zowe's editor takes a backslash for an escape.
written(text(chars(Atom)), hex(Bytes)) :-
    host(ebcdic),
    sub_atom(Atom, _, 1, _, '\\'),
    noted(page(_, _, ToEbcdic)),
    atom_codes(Atom, Codes),
    findall(Byte, ( member(Code, Codes), nth0(Code, ToEbcdic, Byte) ), Bytes).
written(text(chars(Atom)), quoted(Atom)).
written(text(bytes(Bytes)), hex(Bytes)).
% A constant that PL/I pads needs no blanks at its end.
written(padded_text(chars(Atom)), text(chars(Short))) :-
    atom_chars(Atom, Characters),
    reverse(Characters, Backwards),
    leading(Backwards, ' ', 0, _, Kept),
    ( Kept == [] -> Short = ' ' ; reverse(Kept, Forwards), atom_chars(Short, Forwards) ).
written(padded_text(Other), string(Other)).

% What is moved to, or compared with, so many bytes.
written(beside(figure(chars(' ')), _), quoted(' ')).
written(beside(figure(bytes([0])), Length), bif('LOW', [word(Length)])).
written(beside(figure(bytes([255])), Length), bif('HIGH', [word(Length)])).
written(beside(figure(Text), number(Length)), Token) :- constant_figure(Text, Length, Token).
written(beside(figure(Text), Length), bif('COPY', [text(Text), word(Length)])) :- units(Text, [_]).
written(beside(figure(Text), Length), bif('SUBSTR', [bif('COPY', [text(Text), word(Length)]), 1, word(Length)])).
written(beside(Other, _), padded_text(Other)).

constant_figure(chars(' '), _, quoted(' ')) :- !.
constant_figure(Text, Length, [parens(Length), glue(text(Text))]) :- units(Text, [_]), Length > 2, !.
constant_figure(Text, Length, text(Whole)) :- repeated(Text, Length, Whole).

repeated(Text, Length, Whole) :-
    units(Text, Units),
    length(All, Length),
    cycle(All, Units, Units),
    with_units(Text, All, Whole).

cycle([], _, _) :- !.
cycle(Items, [], Units) :- !, cycle(Items, Units, Units).
cycle([Unit|Items], [Unit|Rest], Units) :- cycle(Items, Rest, Units).

units(chars(Atom), Units) :- atom_chars(Atom, Units).
units(bytes(Units), Units).

with_units(chars(_), Units, chars(Atom)) :- atom_chars(Atom, Units).
with_units(bytes(_), Units, bytes(Units)).

% CALL PLIFILL(ADDR(X), ' ', 40000);
action(move(figure(Text), To)) -->
    { units(Text, [_]), may_exceed_string(To), string_length_of(To, Length) },
    say(['CALL', fn('PLIFILL', [start_of(To), text(Text), word(Length)])]).
% CALL PLIMOVE(ADDR(X), ADDR(Y), 40000);
action(move(From, To)) -->
    { From = ref(_, _, _), may_exceed_string(To), string_length_of(From, Length), string_length_of(To, Length) },
    say(['CALL', fn('PLIMOVE', [start_of(To), start_of(From), word(Length)])]).
% SUBSTR(LINE, 21, 5) = 'TOTAL';
action(move(From, To)) --> { string_length_of(To, Length) }, say([string(To), =, beside(From, Length)]).
% X = TRANSLATE(X, 'ABC', 'abc');
action(replace(In, From, To)) --> say([string(In), =, bif('TRANSLATE', [string(In), text(To), text(From)])]).
% SUBSTR(LINE, P, 5) = NAME; P = P + 5;
action(append(From, To, Position)) -->
    { string_length_of(From, Length), substring(To, Position, Length, Place), operation(add, Position, Length, Next) },
    action(move(From, Place)),
    action(assign(Position, Next, [])).
% N = N + INDEX(X || ' ', ' ') - 1;
action(count_before(In, Stop, Count)) -->
    { units(Stop, [_]) },
    count(bif('INDEX', [infix('||', string(In), text(Stop)), text(Stop)]), Count).
% N = N + VERIFY(X || '.', ' ') - 1;
action(count_leading(In, Byte, Count)) -->
    { Byte = chars(Character), Character \== '.' -> Other = chars('.') ; Byte == bytes([0]) -> Other = bytes([1]) ; Other = bytes([0]) },
    count(bif('VERIFY', [infix('||', string(In), text(Other)), text(Byte)]), Count).
% X = BYTE(N);
action(store_code(To, Value)) --> say([string(To), =, character_of(word(Value))]).
% Text and raw bytes are the same on an EBCDIC host.
action(convert(_, _, _)) --> [].

written(character_of(Code), bif('BYTE', [Code])).
written(code_of(Character), bif('RANK', [Character])).

count(Place, Count) -->
    { operation(add, Count, builtin(Place), Sum), operation(subtract, Sum, number(1), Value) },
    action(assign(Count, Value, [])).

may_exceed_string(Ref) :-
    Ref = ref(Item, _, _),
    oversized(Item),
    limit(string, Most),
    \+ ( string_length_of(Ref, number(Length)), Length =< Most ).
