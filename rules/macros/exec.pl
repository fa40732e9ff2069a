% EXEC SQL, EXEC CICS and EXEC DLI, carried across for the target's own translator.
% Each field that a command names may be read and set by it.

macro_declarations(1).

macro(exec, [embedded]).

expand(exec, [command([sql, include, sqlca], _)]) -->
    !,
    [label('SQLCA'), asm(ds, ['0F'])],
    fields(['SQLCAID'-'CL8', 'SQLCABC'-'F', 'SQLCODE'-'F', 'SQLERRM'-'H', ''-'CL70', 'SQLERRP'-'CL8', 'SQLERRD'-'6F',
            'SQLWARN'-'0CL8', 'SQLWARN0'-'C', 'SQLWARN1'-'C', 'SQLWARN2'-'C', 'SQLWARN3'-'C', 'SQLWARN4'-'C',
            'SQLWARN5'-'C', 'SQLWARN6'-'C', 'SQLWARN7'-'C', 'SQLWARN8'-'C', 'SQLWARN9'-'C', 'SQLWARNA'-'C',
            'SQLSTATE'-'CL5']).
expand(exec, [command([sql, _, declare, section], _)]) --> !.
expand(exec, [command(Words, _)]) -->
    { hidden_effect(Words, Effect) },
    !,
    [manual(['the command ', Effect, ', which is not translated'])].
expand(exec, [command([Language|Words], Pieces)]) -->
    { memberchk(Language, [sql, cics, dli]) },
    (   { Language == cics }
    ->  [if_defined('DFHEIBP', [asm(l, [15, 'DFHEIBP']), reads(via(15, '15'), 85), sets(via(15, '15'), 85)], [])]
    ;   []
    ),
    host_variables(Pieces),
    (   { Language == sql } -> [reads(at('SQLCA'), 136), sets(at('SQLCA'), 136)] ; [] ),
    [exec(Pieces), review('the command is carried across as written; check it with the target''s translator')],
    (   { Language == cics, Words = [Verb|_], memberchk(Verb, [return, xctl, abend]) }
    ->  [service(leave, [value(0)])]
    ;   []
    ).

hidden_effect([sql, include|_], 'includes a member').
hidden_effect([sql, whenever|Words], 'makes later commands branch') :- \+ memberchk(continue, Words).
hidden_effect([cics, handle|_], 'makes later commands branch').
hidden_effect([cics, address, set|_], 'gives an address').
hidden_effect([dli|Words], 'names fields in a condition') :- memberchk(where, Words).

host_variables([]) --> [].
host_variables([Piece|Pieces]) -->
    (   { Piece = at(Text) }
    ->  [reads(Piece)], ( { sub_atom(Text, 0, 1, _, =) } -> [] ; [sets(Piece)] )
    ;   { Piece = reg(_, _) } -> [sets(Piece)]
    ;   []
    ),
    host_variables(Pieces).
