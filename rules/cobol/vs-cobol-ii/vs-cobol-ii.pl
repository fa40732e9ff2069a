% VS COBOL II has no functions, no COMP-5, and no address of an item in working storage.

compiler_option_list(Options) :- !, Options = 'TRUNC(BIN),NOSSRANGE'.

usage(binary, Usage) :- !, Usage = 'COMP'.
usage(integer, Usage) :- !, Usage = 'COMP'.

% CALL 'ILBOABN0' USING abend-halfword
user_abend(Code) --> !,
    { Halfword = made('', 'abend-halfword'), need(data(field(Halfword, ['PIC S9(4) COMP']))) },
    line(['MOVE', Code, 'TO', Halfword]), call_line('ILBOABN0', [Halfword], []).

% Each of these is worked out in a field of its own, before the statement that uses it.
operation(Operator, Left, Right, 3, Name) -->
    { memberchk(Operator, [quotient, floor, remainder, modulo, least, absolute]) }, !,
    { long_field(Operator-Left-Right, Name) }, worked_out(Operator, Left, Right, work(Name)).

long_field(Key, Name) :-
    number_of(part, Key, N), Name = made('', [part, '-', N]), need(data(field(Name, ['PIC S9(18) COMP-3']))).

% COMPUTE part-1 = A / B
worked_out(quotient, Left, Right, To) --> compute(To, arithmetic(quotient, Left, Right, range(1, signed)), []).
worked_out(remainder, Left, Right, To) -->
    { Range = range(1, signed), Whole = arithmetic(multiply, arithmetic(quotient, Left, Right, Range), Right, Range) },
    compute(To, arithmetic(subtract, Left, Whole, Range), []).
worked_out(modulo, Left, Right, To) -->
    worked_out(remainder, Left, Right, To),
    only_if(compare(numbers, lt, To, number(0)), [assign(To, arithmetic(add, To, Right, range(1, signed)), [])], []).
worked_out(floor, Left, Right, To) -->
    { Range = range(1, signed) }, worked_out(quotient,
      arithmetic(subtract, Left, arithmetic(modulo, Left, Right, Range), Range), Right, To).
worked_out(least, Left, Right, To) -->
    only_if(compare(numbers, lt, Left, Right), [assign(To, Left, [])], [assign(To, Right, [])]).
worked_out(absolute, Value, _, To) -->
    action(assign(To, Value, [])),
    only_if(compare(numbers, lt, To, number(0)), [assign(To, arithmetic(negate, To, none, range(1, signed)), [])], []).

% MOVE FLAG TO byte-1-character, which is the low half of byte-1
byte_number(Ref, 3, Number) --> !,
    { byte_field(Ref, Number, Character) }, string_operand(Ref, Byte), line([['MOVE', Byte], ['TO', Character]]).

store_byte(To, Code) --> { Code \= number(_) }, !,
    { byte_field(store, Number, Character) }, action(assign(work(Number), Code, [])),
    string_operand(To, Byte), line([['MOVE', Character], ['TO', Byte]]).

byte_field(Key, Number, Character) :-
    number_of(byte, Key, N), Number = made('', [byte, '-', N]), Character = made('', [byte, '-', N, '-character']),
    need(data(byte_field(Number, Character))).

helper(byte_field(Number, Character)) -->
    entry(1, Number, ['PIC S9(4) COMP VALUE 0']), entry(1, ['FILLER REDEFINES', Number], []),
    indented(entry(5, 'FILLER', ['PIC X'])), indented(entry(5, Character, ['PIC X'])).

% CALL 'asm-addr' USING BUFFER block-pointer: only an item of level 1 in the linkage section has an ADDRESS OF.
address_of(Ref, Pointer) -->
    { Ref \= ref(item(Name, _, _, home(based, _, _, Name, _)), [], all),
      Ref \= ref(item(Name, _, _, home(parameter, _, _, Name, _)), [], all) }, !,
    { number_of(address, Ref, N), Pointer = residue([address, '-', N]), need(data(field(Pointer, ['POINTER']))),
      need(file(address_routine)) },
    reference(Ref, Place), call_routine('asm-addr', [Place, Pointer]).

beside(address_routine) --> [runtime('asm-addr.cbl')].
