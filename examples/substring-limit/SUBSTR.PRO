options(substring_limit, 99).
