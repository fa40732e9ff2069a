         MVC   PBUF+20(13),=C'SALES LIST  2'
