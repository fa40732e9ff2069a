% Moves, strings and conditions.

% MOVE NAME TO PLINE (2:20)
action(move(From, To)) -->
    (   { moves_bytes(From, To) }
    ->  reference(From, Source), reference(To, Target)
    ;   padded_operand(From, Source), string_operand(To, Target)
    ),
    line([['MOVE', Source], ['TO', Target]]).

action(store_code(To, Value)) --> store_byte(To, Value).

% An EBCDIC host has one form.
action(convert(_, _, _)) --> [].

% STRING WORD DELIMITED BY SIZE INTO PLINE WITH POINTER PLINE-pos
action(append(From, To, Position)) -->
    string_operand(From, Source), string_operand(To, Target), reference(Position, Pointer),
    line([['STRING', Source, 'DELIMITED BY SIZE'], ['INTO', Target], ['WITH POINTER', Pointer]]).

% INSPECT NAME CONVERTING 'abc' TO 'ABC'
action(replace(In, From, To)) -->
    string_operand(In, Subject), text(From, Old), text(To, New),
    line([['INSPECT', Subject], ['CONVERTING', Old], ['TO', New]]).

% INSPECT NAME TALLYING NAME-length FOR CHARACTERS BEFORE ','
action(count_before(In, Stop, Count)) --> tally(In, Count, 'CHARACTERS BEFORE', Stop).

% INSPECT NAME TALLYING NAME-pos FOR LEADING ' '
action(count_leading(In, Byte, Count)) --> tally(In, Count, 'LEADING', Byte).

% SET REFUND TO TRUE
action(set(Holds, on)) -->
    { Holds \= holds(condition(_, _, _, bits(_, _)), _) }, !,
    test(Holds, Name), line([['SET', Name], 'TO TRUE']).

% MOVE 'N' TO REFUND-switch
action(set(holds(condition(_, _, Item, switch), Subscripts), off)) --> !,
    action(move(chars('N'), ref(Item, Subscripts, all))).

% IF REFUND MOVE 'N' TO REFUND-switch ELSE SET REFUND TO TRUE END-IF
action(set(Holds, toggle)) --> !,
    { change(Holds, off, Off), change(Holds, on, On) }, only_if(Holds, [Off], [On]).

% IF NOT OVERDUE ADD 64 TO FLAGS END-IF
action(set(Holds, Setting)) -->
    { Holds = holds(condition(_, _, _, bits(Mask, _)), _), Mask /\ (Mask - 1) =:= 0 }, !,
    { change(Holds, Setting, Change), ( Setting = on -> Test = not(Holds) ; Test = Holds ) },
    only_if(Test, [Change], []).

% Several bits are set one at a time.
action(set(holds(condition(_, _, Item, bits(Mask, _)), Subscripts), on)) -->
    { findall(Bit, ( member(Bit, [128, 64, 32, 16, 8, 4, 2, 1]), Bit /\ Mask > 0 ), Bits) },
    each(Bits, set_bit(ref(Item, Subscripts, all))).

set_bit(Byte, Bit) -->
    { Twice is 2 * Bit, Range = range(3, unsigned) },
    only_if(compare(numbers, lt, arithmetic(modulo, Byte, number(Twice), Range), number(Bit)),
            [assign(Byte, arithmetic(add, Byte, number(Bit), Range), [])], []).

change(holds(condition(_, _, Item, bits(Mask, _)), Subscripts), Setting, Assign) :- !,
    Byte = ref(Item, Subscripts, all), ( Setting = on -> Operator = add ; Operator = subtract ),
    Assign = assign(Byte, arithmetic(Operator, Byte, number(Mask), range(3, unsigned)), []).
change(Holds, Setting, set(Holds, Setting)).

tally(In, Count, Phrase, Text) -->
    string_operand(In, Subject), reference(Count, Counter), text(Text, Literal),
    line([['INSPECT', Subject], ['TALLYING', Counter], ['FOR', Phrase, Literal]]).

% A plain MOVE between these copies the bytes.
moves_bytes(From, To) :- From = ref(_, _, _), ( is_group(From) ; is_group(To) ), !.
moves_bytes(ref(item(_, _, Type, _), _, all), ref(item(_, _, Type, _), _, all)) :- Type = type(binary, _, _, _, _, _).

is_group(ref(item(_, _, type(group, _, _, _, _, _), _), _, all)).
