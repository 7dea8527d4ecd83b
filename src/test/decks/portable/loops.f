C     NESTED DO, SHARED ENDS, AN EXTENDED RANGE, AND JUMPS OUT
      N=0
      DO 10 I=1,3
      DO 10 J=I,4
      DO 10 K=1,5,2
   10 N=N+I*J-K
      WRITE(6,1) N,I,J,K
      N=0
      DO 20 I=1,4
      DO 20 J=1,4
      IF(J.GT.I) GO TO 20
      N=N+J
   20 CONTINUE
      WRITE(6,1) N
      DO 40 I=1,10,4
      GO TO 50
   30 N=N+I
   40 CONTINUE
      WRITE(6,1) N,I
      GO TO 60
   50 N=2*N
      GO TO 30
   60 DO 70 I=1,100
      IF(I*I-50) 70,80,80
   70 CONTINUE
   80 WRITE(6,1) I
      DO 90 I=1,6
   90 IF(MOD(I,2).EQ.0) N=N-I
      WRITE(6,1) N
      STOP
    1 FORMAT(1X,4I6)
      END
