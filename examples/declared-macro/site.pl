macro_declarations(1).

% GETRATE R5,REGION leaves the hourly rate of a region in a register.
macro(getrate, [rate-register, region-address]).
expand(getrate, [Rate, Region]) -->
    [ reads(Region), sets(Rate),
      text(cobol, [['CALL ''GETRATE'' USING ', Region], ['MOVE RETURN-CODE TO ', Rate]])
    ].
