# As hercules.s, for z/Architecture in 31-bit mode. Floating-point registers are left out.
        .set    work,0x400
        .text
zero:   .org    0x1a0
        .quad   0x80000000,start-zero           # restart PSW
        .org    0x1d0
        .quad   0x80000000,trap-zero            # program-check PSW
        .org    0x200
        mvi     work+168,1                      # control fell through
        .org    0x204
        stm     %r0,%r15,work                   # or it branched
        stmh    %r0,%r15,work+64
        sam31
        ipm     %r1
        stcm    %r1,8,work+160
        l       %r1,place-zero
        mvc     0(256,%r1),work
        mvc     256(256,%r1),work+256
        ahi     %r1,512
        st      %r1,place-zero
start:  l       %r1,place-zero
        c       %r1,limit-zero
        jnl     done
        mvc     work(256),0(%r1)
        mvc     work+256(256),256(%r1)
        l       %r1,work+160
        spm     %r1
        lmh     %r0,%r15,work+64
        lm      %r0,%r15,work
        b       work+176
trap:   mvc     work+167(1),0x8f
        lpswe   0x150
done:   lpswe   wait-zero
        .balign 8
wait:   .quad   0x0002000000000000,0
place:  .long   trials-zero
limit:  .long   end-zero
        .org    0x2000
trials: .incbin "trials"
end:
