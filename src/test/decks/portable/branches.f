C     COMPUTED AND ASSIGNED GO TO, AND EVERY LOGICAL OPERATOR
      LOGICAL P,Q,R(6)
      DO 50 I=1,4
      GO TO (30,10,20,10),I
   10 ASSIGN 41 TO NEXT
      GO TO 40
   20 ASSIGN 42 TO NEXT
      GO TO 40
   30 ASSIGN 50 TO NEXT
   40 GO TO NEXT,(41,42,50)
   41 WRITE(6,1) I,I
      GO TO 50
   42 WRITE(6,1) I
   50 CONTINUE
      DO 60 I=1,3
      R(1)=I.LT.2
      R(2)=I.LE.2
      R(3)=I.EQ.2
      R(4)=I.NE.2
      R(5)=FLOAT(I).GE.2.
      R(6)=2..GT.FLOAT(I)
   60 WRITE(6,2) R
      DO 70 I=1,4
      P=I.GT.2
      Q=MOD(I,2).EQ.0
      R(1)=P.AND.Q
      R(2)=P.OR.Q
      R(3)=.NOT.P.AND.Q
      R(4)=.NOT.(P.AND.Q)
      R(5)=P.OR.Q.AND..FALSE.
      R(6)=.TRUE.
   70 WRITE(6,2) R
      STOP
    1 FORMAT(1X,2I3)
    2 FORMAT(1X,6L2)
      END
