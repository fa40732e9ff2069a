% Pseudocode: the module, its data and its procedures.
% With the files beside it and profiles/dialects/pseudo, this is the whole of a target.

% module PAYROLL (PARMS)
program(program(external(Name, _), _, Comments, _, Parameters, Files, Storage, [Main|Procedures])) -->
    comments(Comments),
    { parameters(Parameters, Tokens) },
    [line([module, Name, Tokens]), blank],
    indented((each(file, Files), each(declared, Storage))),
    each(procedure, [Main|Procedures]).

% file SALES is dd SALES
file(file(Name, external(DD, _), Line, _, _, _)) -->
    [from(Line, file(Name), [line([file, Name, is, dd, DD])])].

% procedure PRINT
procedure(procedure(callee(Name, _, _), _, Comments, Statements)) -->
    [blank],
    comments(Comments),
    { Name == '' -> Shown = main ; Shown = Name },
    [line([procedure, Shown])],
    block(Statements).

declared(Declaration) -->
    { Declaration = declare(_, Line, Comments, _, _, _), phrase(declaration(Declaration), Items) },
    comments(Comments),
    [from(Line, Declaration, Items)].

% AMOUNT: packed 11 = 0
declaration(declare(item(Name, _, Type, home(Class, Root, _, _, _)), _, _, Clauses, Conditions, Members)) -->
    { ( Name == '' -> Shown = '_' ; Shown = Name ),
      ( Name == Root, Class \== static -> enclosed(Class, Place) ; Place = '' ),
      type(Type, Kind),
      maplist(data_clause, Clauses, Tokens) },
    [line([Shown, glue(':'), Place, Kind, Tokens])],
    indented((each(state, Conditions), each(declared, Members))).

type(type(group, _, _, _, _, _), record) :- !.
type(type(character, Size, _, _, _, _), [text, Size]) :- !.
type(type(switch, _, _, _, _, _), switch) :- !.
type(type(edited(Symbols), _, _, _, _, _), [edited, quoted(Picture)]) :- !,
    maplist(symbol, Symbols, Parts),
    atomic_list_concat(Parts, Picture).
type(type(Kind, Size, _, _, Sign, _), [Shown, Kind, Size, bytes]) :- memberchk(Kind, [binary, integer]), !,
    sign(Sign, Shown).
type(type(Kind, _, Digits, Scale, Sign, _), [Shown, Kind, Digits, digits, Point]) :-
    sign(Sign, Shown),
    ( Scale =:= 0 -> Point = '' ; Point = [with, Scale, decimals] ).

sign(signed, '').
sign(unsigned, unsigned).

symbol(digit, '9').
symbol(blank_zero, 'Z').
symbol(star_zero, '*').
symbol(floating_minus, '-').
symbol(floating_money, '$').
symbol(blank, ' ').
symbol(slash, '/').
symbol(separator, ',').
symbol(decimal_point, '.').
symbol(minus, '-').
symbol(credit, 'CR').
symbol(debit, 'DB').

data_clause(redefines(Item), [over, Name]) :- item(Item, Name).
data_clause(occurs(Count), [times, Count]).
data_clause(value(Value), ['=', Tokens]) :- value(Value, Tokens).

% REFUND when "R"
state(declare_condition(condition(Name, _, _, State), Comments)) -->
    comments(Comments),
    { meaning(State, Tokens) },
    [line([Name, when, Tokens])].

meaning(switch, on).
meaning(equals(Value), Tokens) :- value(Value, Tokens).
meaning(bits(Mask, Which), [Which, of, bits, hex([Mask])]).

comments(Comments) --> each(comment, Comments).

comment(Text) --> [comment(Text)].

indented(Body) --> { phrase(Body, Items) }, [indent(Items)].

each(Printer, Terms) --> each_of(Terms, Printer).

each_of([], _) --> [].
each_of([Term|Terms], Printer) --> call(Printer, Term), !, each_of(Terms, Printer).
