% Sequential files under DOS/VSE. A file's DD name is the name of its DTF.
% OPEN, CLOSE, GET and PUT are declared in qsam.pl, and come here for a DTF.

macro_declarations(1).

macro(Dtf, [label, typefle=word, recform=word, blksize=text, recsize=text, ctlchr=word, eofaddr=text,
            ioarea1=text, ioreg=register, erropt=word, wlrerr=text,
            ignored([devaddr, device, ioarea2, worka, control, modname, sepasmb, rdonly, printov, filabl,
                     rewind, verify, errext, oublksz, sselect, tpmark, hdrinfo, cisize, ucs]),
            others]) :-
    dtf(Dtf, _, _).
macro(openr, [files-rest(block)]).
macro(closer, [files-rest(block)]).
macro(cntrl, [file-block, order-word, now-optional(text), after-optional(text)]).
macro(eoj, [rc=value]).

% dtf(Macro, the type of file and the block size if none is given)
dtf(dtfcd, input, 80).
dtf(dtfpr, output, 121).
dtf(dtfsd, input, omitted).
dtf(dtfmt, input, omitted).

expand(Dtf, [Label, Type, Form, Block, Size, Control, AtEnd, _, _, Errors, WrongLength, Others]) -->
    {   dtf(Dtf, _, _), Label \== omitted,
        memberchk(Type, [omitted, input, output]),
        dtf_format(Dtf, Type, Form, Block, Size, Format, Length),
        memberchk(Control-Carriage, [omitted-'', asa-a, yes-m])
    },
    [file([dd(Label), recfm([Format, Carriage]), lrecl(Length), at_end(AtEnd)])],
    if_given(Errors, review('ERROPT is not obeyed: an I/O error ends the run')),
    if_given(WrongLength, review(['WLRERR=', WrongLength, ' is never entered'])),
    not_translated(Others).

expand(openr, [Files]) --> open_dtfs(Files).
expand(closer, [Files]) --> close_dtfs(Files).

% Spacing at once is so many empty lines. A file of lines has no form for any other order.
expand(cntrl, [File, Order, Now, After]) -->
    { File = block(_, defined(dtfpr, _)) },
    !,
    (   { Order == sp, After == omitted, memberchk(Now-Count, ['1'-1, '2'-2, '3'-3]) }
    ->  { dtf_length(File, Length) },
        inline(past, [blanks-['CL(', Length, ')'' ''']]),
        blank_lines(Count, File)
    ;   [review('the movement of the paper is left out of the output')]
    ).
expand(cntrl, [_, _, _, _]) --> [manual('an order to a device other than a printer is not translated')].

expand(eoj, [Code]) -->
    { or_default(Code, value(0), Given) },
    [service(leave, [Given]), note('the program ends as by a return; in a subprogram, the job would have ended too')].

is_dtf(block(_, defined(Dtf, _))) :- dtf(Dtf, _, _).

dtf_mode(File, Mode) :-
    File = block(_, defined(Dtf, _)),
    dtf(Dtf, Usual, _),
    operand_of(File, typefle, Type),
    or_default(Type, Usual, Mode).

% An output area on disk begins with a count field, which BLKSIZE includes.
count_field(dtfsd, output, 8) :- !.
count_field(_, _, 0).

dtf_format(_, _, fixblk, _, Size, fb, Size) :- !, Size \== omitted.
dtf_format(Dtf, Type, Form, Block, _, Format, [Given, -, Overhead]) :-
    memberchk(Form-Format-Descriptor, [omitted-f-0, fixunb-f-0, varunb-v-4, varblk-vb-4]),
    dtf(Dtf, _, Usual),
    or_default(Block, Usual, Given),
    Given \== omitted,
    count_field(Dtf, Type, Count),
    Overhead is Count + Descriptor.

dtf_length(File, Length) :-
    File = block(_, defined(Dtf, _)),
    maplist(operand_of(File), [typefle, recform, blksize, recsize], [Type, Form, Block, Size]),
    dtf_format(Dtf, Type, Form, Block, Size, _, Length).

% Without a work area, each fixed record is in the first I/O area, and IOREG points there.
io_area(File, Area) :-
    File = block(_, defined(Dtf, _)),
    operand_of(File, recform, Form),
    memberchk(Form, [omitted, fixunb, fixblk]),
    defined_with(File, ioarea1, First),
    dtf_mode(File, Mode),
    count_field(Dtf, Mode, Count),
    (   Count =:= 0 -> Area = at(First) ; Area = at([First, +, Count]) ).

point_at_area(File) -->
    (   { defined_with(File, ioreg, Register) }
    ->  { io_area(File, Area) }, [asm(la, [Register, Area])]
    ;   []
    ).

open_dtfs([]) --> [].
open_dtfs([File|Files]) --> { is_acb(File) }, !, vsam_file(open, File), open_dtfs(Files).
open_dtfs([File|Files]) -->
    { dtf_mode(File, Mode) },
    [service(open, [File], [text(Mode)])],
    (   { Mode == output } -> point_at_area(File) ; [] ),
    open_dtfs(Files).

close_dtfs([]) --> [].
close_dtfs([File|Files]) --> one_file(close, File, omitted), close_dtfs(Files).

dtf_record(Request, File, omitted) -->
    !,
    { io_area(File, Area) },
    [service(Request, [File, Area])],
    point_at_area(File).
dtf_record(Request, File, Area) --> [service(Request, [File, Area])].

blank_lines(0, _) --> !.
blank_lines(Count, File) -->
    { Left is Count - 1 },
    [service(put, [File, local(blanks)])],
    blank_lines(Left, File).
