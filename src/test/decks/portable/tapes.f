C     FORMATTED AND UNFORMATTED TAPES, AND THEIR MOTIONS
      DIMENSION K(3)
      DO 10 I=1,4
      J=I*I
      X=FLOAT(J)+.5
      WRITE(8) I,J,X
   10 WRITE(9,1) I,J
      END FILE 8
      REWIND 8
      READ(8)
      READ(8) I,J,X
      WRITE(6,2) I,J,X
      BACKSPACE 8
      BACKSPACE 8
      N=0
   20 READ(8,END=30) I
      N=N+I
      GO TO 20
   30 REWIND 9
      READ(9,1) K
      WRITE(9,1) N,N
      REWIND 9
      READ(9,1) I,I,I,I,J
      WRITE(6,1) K,N,J
      STOP
    1 FORMAT(1X,2I4)
    2 FORMAT(1X,2I4,F6.1)
      END
