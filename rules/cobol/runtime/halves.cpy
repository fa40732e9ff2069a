       split-octet.
           DIVIDE octet BY 16 GIVING high-half REMAINDER low-half.
       join-octet.
           COMPUTE octet = high-half * 16 + low-half.
