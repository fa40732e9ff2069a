options(substring_limit, 0).
