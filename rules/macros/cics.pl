% What the CICS translator adds to a program, and the members that CICS supplies.
% A program gets two parameters: the EXEC interface block and the communication area.

macro_declarations(1).

macro(dfheient, [label, codereg=list(register), datareg=list(register), eibreg=list(register)]).
macro(dfheiret, [rcreg=register]).
macro(dfheistg, []).
macro(dfheiend, []).
macro(dfheiblk, []).
macro(dfhaid, []).
macro(dfhregs, []).
macro(dfhresp, [condition-word]).
macro(dfhvalue, [name-word]).

expand(dfheient, [Label, Bases, Data, Blocks]) -->
    {   or_default(Bases, [reg(3, '3')], [Base|MoreBases]),
        or_default(Data, [reg(13, '13')], [Storage|MoreStorage]),
        or_default(Blocks, [reg(11, '11')], [Block])
    },
    (   { Label == omitted } -> [] ; [label(own), asm(csect, [])] ),
    [equate('DFHEIBR', Block), equate('DFHEIPLR', Storage), asm(stm, [14, 12, '12(13)'])],
    (   { Base = reg(0, _) } -> [] ; [asm(balr, [Base, 0]), asm(using, [*, Base|MoreBases])], further_bases(MoreBases, Base) ),
    [service(obtain, ['DFHEIEND-DFHEISTG']), asm(st, [13, '4(,1)']), asm(l, [14, '24(,13)']), asm(lr, [13, 1]),
     asm(lr, [Storage, 1]), asm(using, ['DFHEISTG', Storage|MoreStorage])],
    further_bases(MoreStorage, Storage),
    [asm(lr, [1, 14]), asm(l, [Block, '0(,1)']), asm(st, [Block, 'DFHEIBP']), asm(using, ['DFHEIBLK', Block]),
     asm(l, [15, '4(,1)']), asm(la, [15, '0(,15)']), asm(st, [15, 'DFHEICAP']),
     review('the program declares the EIB and the communication area itself: give the CICS translator NOLINKAGE')].

expand(dfheiret, [Code]) --> { or_default(Code, value(0), Given) }, [service(leave, [Given])].

% The program's own fields follow, in a DSECT of the same name.
expand(dfheistg, []) -->
    expand(dfheiblk, []),
    [label('DFHEISTG'), asm(dsect, [])],
    fields(['DFHEISA'-'18F', 'DFHEIBP'-'A', 'DFHEICAP'-'A', 'DFHEIUSR'-'0D']).
expand(dfheiend, []) --> [label('DFHEISTG'), asm(dsect, []), asm(org, [])], fields(['DFHEIEND'-'0D']).

expand(dfheiblk, []) -->
    {   fields(['EIBTIME'-'PL4', 'EIBDATE'-'PL4', 'EIBTRNID'-'CL4', 'EIBTASKN'-'PL4', 'EIBTRMID'-'CL4', ''-'H',
                'EIBCPOSN'-'H', 'EIBCALEN'-'H', 'EIBAID'-'C', 'EIBFN'-'CL2', 'EIBRCODE'-'CL6', 'EIBDS'-'CL8',
                'EIBREQID'-'CL8', 'EIBRSRCE'-'CL8', 'EIBSYNC'-'C', 'EIBFREE'-'C', 'EIBRECV'-'C', 'EIBSEND'-'C',
                'EIBATT'-'C', 'EIBEOC'-'C', 'EIBFMH'-'C', 'EIBCOMPL'-'C', 'EIBSIG'-'C', 'EIBCONF'-'C', 'EIBERR'-'C',
                'EIBERRCD'-'CL4', 'EIBSYNRB'-'C', 'EIBNODAT'-'C', 'EIBRESP'-'F', 'EIBRESP2'-'F', 'EIBRLDBK'-'C'],
               Fields, [equate('EIBLENG', 85)])
    },
    [if_defined('EIBTIME', [], [label('DFHEIBLK'), asm(dsect, [])|Fields])].

expand(dfhregs, []) --> register_names('R', dec, 0).

% The keys of a 3270.
expand(dfhaid, []) -->
    [equate('DFHNULL', 0), equate('DFHENTER', 'X''7D'''), equate('DFHCLEAR', 'X''6D'''),
     equate('DFHPA1', 'X''6C'''), equate('DFHPA2', 'X''6E'''), equate('DFHPA3', 'X''6B''')],
    function_keys(1, ['F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9', '7A', '7B', '7C',
                      'C1', 'C2', 'C3', 'C4', 'C5', 'C6', 'C7', 'C8', 'C9', '4A', '4B', '4C']).

% DFHRESP(NOTFND) in an operand stands for this constant as a literal. A site may add clauses.
expand(dfhresp, [Name]) -->
    {   memberchk(Name-Number,
            [normal-0, error-1, eof-4, termiderr-11, filenotfound-12, dsiderr-12, notfnd-13, duprec-14, dupkey-15,
             invreq-16, ioerr-17, nospace-18, notopen-19, endfile-20, illogic-21, lengerr-22, qzero-23, signal-24,
             qbusy-25, itemerr-26, pgmiderr-27, transiderr-28, enddata-29, expired-31, mapfail-36, invmpsz-38,
             overflow-40, nostg-42, jiderr-43, qiderr-44, sysiderr-53, iscinvreq-54, enqbusy-55, envdeferr-56,
             notalloc-61, useriderr-69, notauth-70, suppressed-72, termerr-81, rolledback-82, end-83, disabled-84,
             taskiderr-91, loading-94, locked-100, recordbusy-101, activityerr-109, containererr-110, tokenerr-112,
             channelerr-122])
    },
    [asm(dc, [['F''', Number, '''']])].
expand(dfhvalue, [Name]) -->
    {   memberchk(Name-Number,
            [notapplic-1, vsam-3, esds-5, ksds-6, rrds-7, base-10, path-11, fixed-12, variable-13, open-18, closed-19,
             enabled-23, disabled-24, unenabled-33, readable-35, notreadable-36, updatable-37, notupdatable-38,
             browsable-39, notbrowsable-40, addable-41, notaddable-42, deletable-43, notdeletable-44, vrrds-732])
    },
    [asm(dc, [['F''', Number, '''']])].

function_keys(_, []) --> [].
function_keys(Number, [Code|Codes]) -->
    { Next is Number + 1 }, [equate(['DFHPF', Number], ['X''', Code, ''''])], function_keys(Next, Codes).
