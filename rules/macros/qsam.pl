% Sequential files under z/OS.

macro_declarations(1).

macro(dcb, [ddname=text, dsorg=word, macrf=list(word), recfm=word, lrecl=text, blksize=text,
            eodad=text, synad=text, exlst=text, optcd=word, dcbe=block,
            ignored([bufno, bufl, bfaln, bftek, bufcb, ncp, devd, eropt]), others]).
macro(dcbe, [eodad=text, synad=text,
             ignored([rmode31, blksize, getsize, multacc, multsdn, nover, pasteod, blocktokensize, eadscb, loc]),
             others]).
macro(open, [files-optional(list(optional(block), optional(list(optional(word))))), more-rest(block),
             mf=form, ignored([mode])]).
macro(close, [files-optional(list(optional(block), optional(list(optional(word))))), more-rest(block),
              mf=form, ignored([mode])]).
macro(freepool, [file-address]).
macro(dcbd, [ignored([dsorg, devd])]).
macro(get, [file-optional(block), area-optional(address), rpl=block]).
macro(put, [file-optional(block), area-optional(address), rpl=block]).
macro(putx, [file-address, input-optional(address)]).

expand(dcb, [DD, Organisation, Macros, Format, Length, Block, AtEnd, Errors, Exits, Options, Extension, Others]) -->
    {   record_length(Format, Length, Block, Bytes),
        (   defined_with(Extension, eodad, End) -> true ; End = AtEnd ),
        (   ( uses_mode(Macros, gl) ; uses_mode(Macros, pl) ) -> Mode = [locate] ; Mode = [] )
    },
    [file([dd(DD), recfm(Format), lrecl(Bytes), at_end(End)|Mode])],
    (   { DD == omitted } -> [manual('no DDNAME is given, so the program must set it as it runs')] ; [] ),
    (   { memberchk(Organisation, [omitted, ps, psu]) } -> [] ; [manual('only DSORG=PS is translated')] ),
    (   { uses_mode(Macros, gd) ; uses_mode(Macros, pd) } -> [manual('data mode is not translated')] ; [] ),
    (   { Extension = block(_, unknown) }
    ->  [review(['the DCBE ', Extension, ' is not in the open code, so an EODAD in it is not seen'])]
    ;   []
    ),
    (   { memberchk(Options, [omitted, c, w, wc, cw, z]) } -> [] ; [manual(['OPTCD=', Options, ' is not translated'])] ),
    error_routine(Errors),
    if_given(Exits, review(['the exits of EXLST=', Exits, ' are never taken'])),
    not_translated(Others).

% The DCB that names this block takes its EODAD.
expand(dcbe, [_, Errors, Others]) -->
    [asm(ds, ['0F']), asm(dc, ['C''DCBE''']), asm(dc, ['H''56''']), asm(dc, ['XL50''00'''])],
    error_routine(Errors),
    not_translated(Others).

% The fields of a DCB that keep their meaning. The use of any other is an undefined symbol.
expand(dcbd, []) -->
    [label('IHADCB'), asm(dsect, [])],
    fields([''-'XL36', 'DCBRECFM'-'X', ''-'XL3', 'DCBDDNAM'-'CL8', 'DCBOFLGS'-'X', ''-'XL33', 'DCBLRECL'-'H', ''-'XL12']),
    [equate('DCBOFOPN', 16), equate('DCBRECF', 128), equate('DCBRECV', 64), equate('DCBRECU', 192),
     equate('DCBRECBR', 16), equate('DCBRECCA', 4), equate('DCBRECCM', 2)].

% These four serve VSE's files and VSAM too.
expand(open, [[File], More, omitted]) --> { is_dtf(File) ; is_acb(File) }, !, any_failure(open_dtfs([File|More])).
expand(open, [Files, [], Form]) --> any_failure(file_request(open, Files, Form)).
expand(close, [[File], More, omitted]) --> { is_dtf(File) ; is_acb(File) }, !, any_failure(close_dtfs([File|More])).
expand(close, [Files, [], Form]) --> any_failure(file_request(close, Files, Form)).
expand(get, [omitted, omitted, List]) --> { List \== omitted }, !, vsam_request(get, List).
expand(get, [File, Area, omitted]) --> { is_dtf(File) }, !, dtf_record(get, File, Area).
expand(get, [File, Area, omitted]) -->
    { File \== omitted, record_area(File, gm, gl, Area, Used) },
    [service(get, [File, Used])].
expand(put, [omitted, omitted, List]) --> { List \== omitted }, !, vsam_request(put, List).
expand(put, [File, Area, omitted]) --> { is_dtf(File) }, !, dtf_record(put, File, Area).
expand(put, [File, Area, omitted]) -->
    { File \== omitted, record_area(File, pm, pl, Area, Used) },
    [service(put, [File, Used])].
expand(freepool, [_]) --> [].
expand(putx, [File, Input]) --> [service(rewrite, [File, Input])].

error_routine(Errors) -->
    if_given(Errors, review(['SYNAD=', Errors, ' is never entered: an I/O error ends the run'])).

% An unblocked record is as long as its block.
record_length(Format, omitted, Block, Block) :- memberchk(Format, [f, fa, fm]), !.
record_length(_, Length, _, Length).

uses_mode(Macros, Mode) :- member(Macro, Macros), sub_atom(Macro, 0, _, _, Mode), !.

% The DCB decides the mode. In move mode, an area that is not written is in register 0.
record_area(Block, _, Locate, _, omitted) :- defined_with(Block, macrf, Macros), uses_mode(Macros, Locate), !.
record_area(Block, Move, _, omitted, via(0, '0')) :- defined_with(Block, macrf, Macros), uses_mode(Macros, Move), !.
record_area(_, _, _, Area, Area).

file_request(Request, Files, omitted) -->
    { Files \== omitted, file_pairs(Files, Pairs) },
    each_file(Pairs, Request).
% The list is only room: the execute form reads its operands in the source.
file_request(_, Files, list) -->
    { or_default(Files, [omitted], Given), file_pairs(Given, Pairs), length(Pairs, Count) },
    [asm(dc, [[Count, 'F''0''']])].
file_request(Request, Files, execute(List)) -->
    { defined_with(List, files, Listed) },
    !,
    { or_default(Files, [], Given), merged(Given, Listed, All), file_pairs(All, Pairs) },
    (   { All == Given } -> []
    ;   [review('operands are taken from the list form as it is written; a change to it at run time is not seen')]
    ),
    each_file(Pairs, Request).
file_request(Request, Files, execute(_)) -->
    (   { Files \== omitted, file_pairs(Files, Pairs), ( Request == close ; \+ memberchk(_-omitted, Pairs) ) }
    ->  [review('only the files written here are taken; the list is not in the source')],
        each_file(Pairs, Request)
    ;   [manual('the files or their options are in a list that is built at run time')]
    ).

file_pairs([], []).
file_pairs([File], [File-omitted]).
file_pairs([File, Options|Rest], [File-Options|Pairs]) :- file_pairs(Rest, Pairs).

merged([], Listed, Listed) :- !.
merged(Given, [], Given) :- !.
merged([First|Given], [Default|Listed], [Value|All]) :-
    or_default(First, Default, Value),
    merged(Given, Listed, All).

each_file([], _) --> [].
each_file([File-Options|Pairs], Request) -->
    { File \== omitted },
    one_file(Request, File, Options),
    each_file(Pairs, Request).

one_file(Request, File, _) --> { is_acb(File) }, !, vsam_file(Request, File).
one_file(close, File, _) --> [service(close, [File])].
one_file(open, File, Options) -->
    { or_default(Options, [omitted], [Option|_]) },
    (   { memberchk(Option-Mode, [omitted-input, input-input, output-output, extend-extend, updat-update]) }
    ->  [service(open, [File], [text(Mode)])]
    ;   [manual(['the option ', Option, ' is not translated'])]
    ).
