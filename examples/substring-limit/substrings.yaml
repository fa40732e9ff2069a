version: 1
substring_limit: 99
