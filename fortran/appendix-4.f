      DIMENSION P1(20),P2(20),P3(20),P4(20)
      R1=100.
      R2=0.
      R3=50.
      R4=0.
      R56=100.
      R8=50.
      R11=-50.
      CK1=1.8
      CK2=1.2
      CK3=1.9
      CK4=1.5
      CK5=1.1
      CK6=1.6
      CK7=1.4
      CK8=1.3
      CK9=1.4
      CK10=1.2
      CK11=1.2
      CK12=1.8
      BK1=51.
      BK2=55.
      BK3=67.
      BK4=58.
      BK5=61.
      BK6=70.
      BK7=63.
      BK8=65.
      BK9=58.
      BK10=45.
      BK11=65.
      BK12=65.
      II=1
      I=1
      J=1
      K=1
      L=1
      P1(1)=0.5
      P2(1)=0.5
      P3(1)=0.5
      P4(1)=0.5
   10 D1=.05
      D2=.05
      D3=.05
      D4=.05
    1 SMA=100.
      SM1=P1(I)*100.
      SM2=SMA-SM1
    2 SM3=P3(K)*(SM1+R1)
      SM5=SM1+R1-SM3
      SM4=SM3+R3
    3 SM6=P2(J)*(SM2+R2)
      SM8=SM2+R2-SM6
      SM11=SM8+R8
    4 SM7=P4(L)*(SM5+SM6+R56)
      SM9=(SM5+SM6+R56)-SM7
      SM10=SM7+SM4+R4
      SM12=SM9+SM11+R11
    5 IF (L-J) 1,6,11
    6 IF (J-K) 1,7,13
    7 IF (K-I) 1,8,15
    8 IF (I-II) 1,20,17
   11 CO1=BK7*SM7+CK7*SM7**2+BK9*SM9+CK9*SM9**2
      CO2=BK10*SM10+CK10*SM10**2+BK12*SM12+CK12*SM12**2
      CA=CO1+CO2
      IF (P4(L)-D1) 26,21,23
   13 CP1=BK6*SM6+CK6*SM6**2+BK8*SM8+CK8*SM8**2
      CP2=BK11*SM11+CK11*SM11**2+BK9*SM9+CK9*SM9**2
      CP3=BK7*SM7+CK7*SM7**2+BK10*SM10+CK10*SM10**2
      CP4=BK12*SM12+CK12*SM12**2
      CB=CP1+CP2+CP3+CP4
      IF (P2(J)-D2) 46,41,43
   15 CQ1=BK3*SM3+CK3*SM3**2+BK4*SM4+CK4*SM4**2
      CQ2=BK5*SM5+CK5*SM5**2+BK7*SM7+CK7*SM7**2
      CQ3=BK9*SM9+CK9*SM9**2+BK10*SM10+CK10*SM10**2
      CQ4=BK12*SM12+CK12*SM12**2
      CC=CQ1+CQ2+CQ3+CQ4
      IF (P3(K)-D3) 66,61,63
   17 CR1=BK1*SM1+CK1*SM1**2+BK2*SM2+CK2*SM2**2
      CR2=BK3*SM3+CK3*SM3**2+BK4*SM4+CK4*SM4**2
      CR3=BK5*SM5+CK5*SM5**2+BK6*SM6+CK6*SM6**2
      CR4=BK7*SM7+CK7*SM7**2+BK8*SM8+CK8*SM8**2
      CR5=BK9*SM9+CK9*SM9**2+BK10*SM10+CK10*SM10**2
      CR6=BK11*SM11+CK11*SM11**2+BK12*SM12+CK12*SM12**2
      CD=CR1+CR2+CR3+CR4+CR5+CR6
      IF (P1(I)-D4) 86,81,83
   20 L=L+1
      P4(L)=.05
      GO TO 4
   21 CA1=CA
   22 P4(L)=P4(L)+.05
      GO TO 4
   23 CA2=CA
      IF (CA1-CA2) 25,25,24
   24 CA1=CA2
      GO TO 22
   25 P4(L)=P4(L)-.01
      D1=D1+5.
      GO TO 4
   26 CA3=CA
      IF (CA2-CA3) 28,28,27
   27 CA2=CA3
      GO TO 25
   28 P4(L)=P4(L)+.01
      GO TO 40
   40 J=J+1
      P2(J)=.05
      GO TO 3
   41 CB1=CB
   42 P2(J)=P2(J)+.05
      GO TO 3
   43 CB2=CB
      IF(CB1-CB2) 45,45,44
   44 CB1=CB2
      GO TO 42
   45 P2(J)=P2(J)-.01
      D2=D2+5.
      GO TO 3
   46 CB3=CB
      IF (CB2-CB3) 48,48,47
   47 CB2=CB3
      GO TO 45
   48 P2(J)=P2(J)+.01
      GO TO 60
   60 K=K+1
      P3(K)=.05
      GO TO 2
   61 CC1=CC
   62 P3(K)=P3(K)+.05
      GO TO 2
   63 CC2=CC
      IF (CC1-CC2) 65,65,64
   64 CC1=CC2
      GO TO 62
   65 P3(K)=P3(K)-.01
      D3=D3+5.
      GO TO 2
   66 CC3=CC
      IF (CC2-CC3) 68,68,67
   67 CC2=CC3
      GO TO 65
   68 P3(K)=P3(K)+.01
      GO TO 80
   80 I=I+1
      P1(I)=.05
      GO TO 1
   81 CD1=CD
   82 P1(I)=P1(I)+.05
      GO TO 1
   83 CD2=CD
      IF (CD1-CD2) 85,85,84
   84 CD1=CD2
      GO TO 82
   85 P1(I)=P1(I)-.01
      D4=D4+5.
      GO TO 1
   86 CD3=CD
      IF (CD2-CD3) 88,88,87
   87 CD2=CD3
      GO TO 85
   88 P1(I)=P1(I)+.01
      PUNCH 100,II,P1(I),P2(J),P3(K),P4(L),CD3
      PRINT 100,II,P1(I),P2(J),P3(K),P4(L),CD3
  100 FORMAT (I2,2XF6.4,2XF6.4,2XF6.4,2XF6.4,2XF8.0)
      II=II+1
      GO TO 110
  110 IF (P4(L)-P4(L-1)) 10,111,10
  111 IF (P3(K)-P3(K-1)) 10,112,10
  112 IF (P2(J)-P2(J-1)) 10,113,10
  113 IF (P1(I)-P1(I-1)) 10,115,10
  115 STOP
      END
