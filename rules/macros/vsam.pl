% VSAM clusters that are read by key or by record number. Each request takes its operands
% from the RPL, ACB and EXLST as they are written, so those must stand in open code.
% OPEN, CLOSE, GET and PUT are declared in qsam.pl, and come here for an ACB or an RPL.

macro_declarations(1).

macro(acb, [label, ddname=text, macrf=list(word), exlst=block,
            ignored([am, bufnd, bufni, bufsp, bstrno, strno, passwd, rmode31, catalog, marea, mlen, shrpool]), others]).
macro(rpl, [label, acb=block, area=text, arealen=text, arg=text, keylen=text, reclen=text, optcd=list(word),
            ignored([am, msgarea, msglen, transid]), others]).
macro(exlst, [eodad=list(text), lerad=list(text), synad=list(text), ignored([am]), others]).
macro(point, [rpl=block]).
macro(erase, [rpl=block]).
macro(endreq, [rpl=block]).
macro(showcb, [rpl=block, area=address, fields=list(word), ignored([am, length])]).
macro(testcb, [rpl=block, fdbk=text, reclen=text, ignored([am, eret])]).
macro(modcb, [rpl=block, reclen=value, ignored([am])]).
macro(ifgrpl, [ignored([am, dsect])]).

expand(acb, [Label, DD, Options, _, Others]) -->
    { or_default(DD, Label, Name), Name \== omitted },
    [file([dd(Name), keyed])],
    only_options(Options, [key, dir, seq, skp, in, out, nrs, rst, nub, nsr, lsr, nrm, dfr, ndf, nis, sis, ddn, dsn, ncic, nfx]),
    not_translated(Others).

% The return code, the reason and the record's length lie where IBM has them.
expand(rpl, [Label, _, _, _, _, _, Length, _, Others]) -->
    { or_default(Length, 0, Bytes) },
    [asm(ds, ['0F']), label(own), asm(ds, ['0XL76']), asm(dc, ['XL48''00''']), asm(dc, [['A(', Bytes, ')']]), asm(dc, ['XL24''00'''])],
    (   { Label = patched(_) }
    ->  [review('the program reaches into this list: only the bytes at 13, 15 and 48 to 51 have their meaning')]
    ;   []
    ),
    not_translated(Others).

expand(exlst, [_, _, Errors, Others]) -->
    [asm(dc, ['F''0'''])],
    if_given(Errors, review('SYNAD is never entered: an I/O error gives 12 in register 15')),
    not_translated(Others).

expand(point, [List]) --> vsam_request(point, List).
expand(erase, [List]) --> vsam_request(erase, List).
expand(endreq, [List]) --> { List = block(_, defined(rpl, _)) }, [asm(sr, [15, 15])].

expand(showcb, [block(List, _), Area, Fields]) -->
    { List \== omitted, Area \== omitted, is_list(Fields) },
    shown(Fields, List, Area, 0),
    [asm(sr, [15, 15])].

expand(testcb, [block(List, _), Reason, omitted]) -->
    { Reason \== omitted, in_list(List, 15, Field) },
    [asm(sr, [15, 15]), asm(cli, [Field, Reason])].
expand(testcb, [block(List, _), omitted, Length]) -->
    { Length \== omitted, in_list(List, 48, Field) },
    [asm(sr, [15, 15]), asm(la, [0, Length]), asm(c, [0, Field])].

expand(modcb, [block(List, _), Length]) -->
    { Length \== omitted, in_list(List, 48, Field) },
    (   { Length = reg(_, Register) } -> [asm(st, [Register, Field])] ; load_value(0, Length), [asm(st, [0, Field])] ),
    [asm(sr, [15, 15])].

% The use of any other field is an undefined symbol.
expand(ifgrpl, []) -->
    [label('IFGRPL'), asm(dsect, [])],
    fields([''-'XL12', 'RPLFDBWD'-'0XL4', ''-'X', 'RPLFDBK'-'0XL3', 'RPLRTNCD'-'X', 'RPLCMPON'-'X', 'RPLERRCD'-'X',
            ''-'XL32', 'RPLRLEN'-'F', ''-'XL24']),
    [equate('RPLNOERR', 0), equate('RPLLOGER', 8), equate('RPLPHYER', 12), equate('RPLEODER', 4), equate('RPLDUP', 8),
     equate('RPLSEQCK', 12), equate('RPLNOREC', 16)].

in_list(at(Address), Offset, [Address, +, Offset]).
in_list(via(Number, Register), Offset, [Offset, '(', Register, ')']) :- Number \== 0.

shown([], _, _, _) --> [].
shown([Field|Fields], List, Area, Offset) -->
    { in_list(Area, Offset, Word), Next is Offset + 4 },
    (   { Field == fdbk }
    ->  { in_list(List, 15, Reason) }, [asm(sr, [15, 15]), asm(ic, [15, Reason])]
    ;   { Field == reclen, in_list(List, 48, Length) }, [asm(l, [15, Length])]
    ),
    [asm(st, [15, Word])],
    shown(Fields, List, Area, Next).

only_options(Options, Known) -->
    (   { is_list(Options), member(Option, Options), \+ memberchk(Option, Known) }
    ->  { upcase_atom(Option, Word) }, [manual(['the option ', Word, ' is not translated'])]
    ;   []
    ).

is_acb(block(_, defined(acb, _))).

options_of(Block, Name, Options) :- ( defined_with(Block, Name, Options) -> true ; Options = [] ).

% An OPEN or CLOSE of several files fails if any cluster does. Register 0 holds the code meanwhile.
any_failure(Body) -->
    { phrase(Body, Effects) },
    (   { Effects = [_, _|_], memberchk(service(keyed, _, _), Effects) }
    ->  [asm(sr, [0, 0])], keeping_codes(Effects), [asm(lr, [15, 0])]
    ;   effects(Effects)
    ).

keeping_codes([]) --> [].
keeping_codes([Effect|Effects]) -->
    [Effect],
    (   { Effect = service(keyed, _, _), length(Effects, Left) }
    ->  [asm(ltr, [15, 15]), asm(bz, [local(Left)]), asm(lr, [0, 15]), label(local(Left)), asm(ds, ['0H'])]
    ;   []
    ),
    keeping_codes(Effects).

effects([]) --> [].
effects([Effect|Effects]) --> [Effect], effects(Effects).

vsam_file(close, File) --> [service(keyed, [File], [text(close)])].
vsam_file(open, File) -->
    {   options_of(File, macrf, Options),
        (   \+ memberchk(out, Options) -> Mode = input
        ;   memberchk(rst, Options) -> Mode = output
        ;   Mode = update
        )
    },
    [service(keyed, [File], [text(Mode)])].

vsam_request(Macro, List) -->
    { List = block(_, defined(rpl, _)), defined_with(List, acb, File), is_acb(File) },
    !,
    {   options_of(List, optcd, Options),
        vsam_verb(Macro, Options, Verb),
        findall(Word, vsam_word(Verb, Options, Word), Words),
        atomic_list_concat([Verb|Words], ' ', Text),
        maplist(operand_of(List), [area, arealen, arg, keylen], [Area, Room, Argument, KeyLength]),
        ( memberchk(gen, Options) -> Prefix = KeyLength ; Prefix = omitted )
    },
    only_options(Options, [key, seq, dir, skp, ard, fwd, syn, nsp, nup, upd, keq, kge, fks, gen, mve, loc, nwaitx]),
    [service(keyed, [File, List, Area, Room, Argument, Prefix], [text(Text)])],
    (   { memberchk(skp, Options) } -> [review('keys are taken to rise from request to request, as SKP demands')] ; [] ),
    vsam_exits(Verb, File, List).
vsam_request(_, _) --> [manual('the RPL or its ACB is chosen or built at run time')].

vsam_verb(get, Options, Verb) :- ( by_key(Options) -> Verb = read ; Verb = next ).
vsam_verb(put, Options, Verb) :- ( memberchk(upd, Options) -> Verb = replace ; by_key(Options) -> Verb = insert ; Verb = append ).
vsam_verb(point, _, point).
vsam_verb(erase, _, erase).

by_key(Options) :- ( memberchk(dir, Options) ; memberchk(skp, Options) ), !.

vsam_word(Verb, Options, 'or-greater') :- memberchk(Verb, [read, point]), memberchk(kge, Options).
vsam_word(_, Options, locate) :- memberchk(loc, Options).

% EODAD is a branch. LERAD may return, and takes the end of the data if there is no EODAD.
vsam_exits(Verb, File, block(List, _)) -->
    (   { memberchk(Verb, [next, point]), active_exit(File, eodad, AtEnd) }
    ->  { in_list(List, 15, Reason) },
        [asm(ltr, [15, 15]), asm(bz, [local(past)]), asm(cli, [Reason, 4]), asm(be, [AtEnd])]
    ;   []
    ),
    (   { active_exit(File, lerad, Errors) }
    ->  [asm(chi, [15, 8]), asm(bne, [local(past)]), asm(la, [1, List]), asm(la, [15, Errors]), asm(balr, [14, 15]), asm(la, [15, 8])]
    ;   []
    ),
    (   { defined_with(File, exlst, block(_, unknown)) } -> [manual('the exit list is not in the open code')] ; [] ),
    [label(local(past)), asm(ds, ['0H'])].

active_exit(File, Exit, Routine) :-
    defined_with(File, exlst, Exits), defined_with(Exits, Exit, [Routine|State]), \+ memberchk('N', State), \+ memberchk(n, State).
