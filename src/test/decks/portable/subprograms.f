C     ARGUMENTS BY REFERENCE, DUMMY ARRAYS, STATIC LOCALS, EXTERNAL
      DIMENSION M(3,4)
      EXTERNAL ISQ,NEXT,SWAP
      KTWICE(I)=2*I
      KBOTH(I,J)=KTWICE(I)-KTWICE(J)+K
      K=1
      DO 10 I=1,3
      DO 10 J=1,4
   10 M(I,J)=10*I+J
      CALL SWAP(M(1,1),M(3,4))
      CALL APPLY(SWAP,M(2,1),K)
      I=ITRACE(M,3,4)
      J=ITOTAL(M(1,2),6)
      L=KBOTH(KBOTH(5,1),2)
      WRITE(6,1) I,J,K,L
      I=IOVER(ISQ,4)
      J=IOVER(NEXT,3)
      L=NEXT(0)
      WRITE(6,1) I,J,L
      CALL EXIT
    1 FORMAT(1X,4I6)
      END
      SUBROUTINE SWAP(I,J)
      K=I
      I=J
      J=K
      RETURN
      END
      SUBROUTINE APPLY(ACT,I,J)
      CALL ACT(I,J)
      RETURN
      END
      FUNCTION ITRACE(M,N1,N2)
      DIMENSION M(N1,N2)
      ITRACE=0
      DO 10 I=1,N1
   10 ITRACE=ITRACE+M(I,I)
      RETURN
      END
      FUNCTION ITOTAL(M,N)
      DIMENSION M(1)
      ITOTAL=0
      DO 10 I=1,N
   10 ITOTAL=ITOTAL+M(I)
      RETURN
      END
      FUNCTION IOVER(JF,N)
      IOVER=0
      DO 10 I=1,N
   10 IOVER=IOVER+JF(I)
      RETURN
      END
      FUNCTION ISQ(I)
      ISQ=I**2
      RETURN
      END
      FUNCTION NEXT(I)
      DATA KEPT/100/
      KEPT=KEPT+I
      NEXT=KEPT
      RETURN
      END
