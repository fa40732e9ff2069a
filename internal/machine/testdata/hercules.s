# Runs each trial (see trial_test.go) on a bare S/370, and puts its outcome in its place.
        .set    work,0x400
        .text
zero:   .long   0,start-zero                    # restart PSW
        .org    104
        .long   0,trap-zero                     # program-check PSW
        .org    0x200
        mvi     work+168,1                      # control fell through
        .org    0x204
        stm     %r0,%r15,work                   # or it branched
        balr    %r1,0
        stcm    %r1,8,work+160
        ni      work+160,0x3f
        std     %f0,work+128
        std     %f2,work+136
        std     %f4,work+144
        std     %f6,work+152
        l       %r1,place-zero
        mvc     0(256,%r1),work
        mvc     256(256,%r1),work+256
        la      %r1,512(%r1)
        st      %r1,place-zero
start:  l       %r1,place-zero
        c       %r1,limit-zero
        bnl     done-zero
        mvc     work(256),0(%r1)
        mvc     work+256(256),256(%r1)
        ld      %f0,work+128
        ld      %f2,work+136
        ld      %f4,work+144
        ld      %f6,work+152
        l       %r1,work+160
        spm     %r1
        lm      %r0,%r15,work
        b       work+176
trap:   mvc     work+167(1),43
        lpsw    40
done:   lpsw    wait-zero
        .balign 8
wait:   .long   0x00020000,0
place:  .long   trials-zero
limit:  .long   end-zero
        .org    0x2000
trials: .incbin "trials"
end:
