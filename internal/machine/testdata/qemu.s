# Runs each trial (see trial_test.go) in 31-bit mode, and writes its outcome to standard output.
        .set    work,0x20000
        .text
        .globl  _start
_start: larl    %r1,place
        lg      %r2,0(%r1)
        larl    %r3,end
        cgr     %r2,%r3
        je      done
        lay     %r3,work
        mvc     0(256,%r3),0(%r2)
        mvc     256(256,%r3),256(%r2)
        la      %r2,512(%r2)
        stg     %r2,0(%r1)
        ly      %r1,work+160
        spm     %r1
        sam31
        lmh     %r0,%r15,work+64
        lmy     %r0,%r15,work
        jg      slot
done:   lghi    %r2,0
        svc     1

        .section .work,"awx"
        .org    176
slot:   .org    0x1000
        mviy    work+168,1                      # control fell through
        .org    0x1006
        stmy    %r0,%r15,work                   # or it branched
        sam64
        .irp    r,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15
        stcmh   %r\r,15,work+64+4*\r
        .endr
        ipm     %r1
        stcmy   %r1,8,work+160
        lghi    %r2,1
        lay     %r3,work
        lghi    %r4,512
        svc     4
        jg      _start

        .data
place:  .quad   trials
trials: .incbin "trials"
end:
