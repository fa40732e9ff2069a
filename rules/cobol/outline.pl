% The words of each declaration, for "reasmgen layout": a line for each name, picture and list of values.

outline(program(_, Traits, _, Page, _, _, Storage, _)) -->
    { forall(member(Trait, [Page|Traits]), assertz(trait(Trait))) }, each(Storage, outlined).

% KIND  PIC X  REFUND  'R'
outlined(declare(item(Name, _, Type, _), _, _, _, Conditions, Members)) -->
    { entry_name(Name, Shown) }, line(Shown),
    ( { Members == [] } -> { picture(Type, Picture, _, []) }, line(Picture) ; [] ),
    each(Conditions, outlined_condition),
    each(Members, outlined).

outlined_condition(declare_condition(condition(Name, _, item(_, _, Type, _), State), _)) -->
    { condition_values(State, Type, Values, _, []) }, line(Name), line(Values).
