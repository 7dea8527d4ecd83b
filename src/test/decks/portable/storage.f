C     COMMON, EQUIVALENCE, DATA AND BLOCK DATA, IN COLUMN ORDER
      DIMENSION M(2,3,2),L(12),K(4)
      COMMON IA,IB(3) /TAB/ JA(2,2),JB
      EQUIVALENCE (M(1,1,1),L(1)),(K(1),L(5)),(IB(2),IC)
      DATA L/1,2,3,4*7,8,9,-10,11,12/
      WRITE(6,1) M(2,1,1),M(1,2,1),M(2,2,2),K
      WRITE(6,1) (((M(I,J,N),N=1,2),J=1,3),I=1,2)
      IA=1
      IB(1)=2
      IC=3
      IB(3)=4
      CALL SHOW
      WRITE(6,1) JA(2,1),JA(1,2),JB
      STOP
    1 FORMAT(1X,12I4)
      END
      SUBROUTINE SHOW
      COMMON /TAB/ J(5) // I(2),K,L
      WRITE(6,1) I,K,L,J
      J(5)=J(5)+L
      RETURN
    1 FORMAT(1X,9I4)
      END
      BLOCK DATA
      COMMON /TAB/ N(4),LAST
      DATA N,LAST/10,20,30,40,50/
      END
