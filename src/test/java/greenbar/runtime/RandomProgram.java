package greenbar.runtime;

import greenbar.Source;
import java.util.Random;

/** A seeded, valid FORTRAN IV program that ends, and then prints all its variables in full. */
final class RandomProgram {
  private static final int STATEMENT_COLUMNS = 66;

  private static final String START =
      "DOUBLE PRECISION D;COMPLEX Z;LOGICAL P;DIMENSION K(5),M(3,4),A(5),B(2,3,2);"
          + "COMMON N,Y;EQUIVALENCE (K(4),M(1,1));"
          + "DATA I,J,X,D,Z,P/3,-8,2.5,1.1D0,(1.,2.),.TRUE./,A,B/5*.3,12*-7.1/;"
          + "HALF(T)=.5*T+X;N=11;Y=-.01;DO 1 L=1,5;1 K(L)=L*L;DO 2 L=1,4;DO 2 L1=1,3;"
          + "2 M(L1,L)=L-7*L1";

  private static final String END =
      "3 CONTINUE;WRITE(6,4) I,J,N,K,M,P;WRITE(6,5) X,Y,Z,A,B,D;STOP;4 FORMAT(1X,20I6,L2);"
          + "5 FORMAT(7(1X,3E17.9/),1X,D25.17);END;"
          + "FUNCTION IFOLD(I,J);IFOLD=MOD(I,31)*2;IF(J)1,2,2;1 IFOLD=IFOLD-1;2 RETURN;END;"
          + "FUNCTION BLEND(T,A,L);DIMENSION A(L);BLEND=T;DO 1 I=1,L;1 BLEND=BLEND*.5+A(I);"
          + "RETURN;END;"
          + "SUBROUTINE MIX(T,L);COMMON N,Y;DATA KEPT/0/;KEPT=MOD(KEPT+L+N,1000);"
          + "T=AMOD(T+Y*FLOAT(KEPT),100.);N=KEPT;RETURN;END";

  private static final String[] SIMPLE = {
    "I=MOD({I},1000)",
    "J=AMOD({R},900.)",
    "N=MOD({I},1000)",
    "K({5})=MOD({I},1000)",
    "M({3},{4})=MOD({I},1000)",
    "X=AMOD({R},99.)",
    "Y=MOD({I},50)",
    "A({5})=AMOD({R},99.)",
    "B({2},{3},{2})=DMOD({D},99.D0)",
    "D=DMOD({D},99.D0)",
    "P={L}",
    "Z=CMPLX(AMOD(REAL({Z}),99.),AMOD(AIMAG({Z}),99.))",
    "CALL MIX(A({5}),MOD({I},99))"
  };

  private final Random random;
  private final RandomExpressions expressions;
  private final StringBuilder cards = new StringBuilder();
  private int lastLabel = 10;

  private RandomProgram(long seed) {
    this.random = new Random(new Random(seed).nextLong());
    this.expressions = new RandomExpressions(random);
  }

  /** {@code passes} is how often the whole body runs. */
  static String of(long seed, int passes) {
    RandomProgram program = new RandomProgram(seed);
    program.add(START + ";DO 3 L=1," + passes);
    for (int i = 0; i < 6; i++) {
      program.block(2);
    }
    program.add(END);
    return program.cards.toString();
  }

  private void block(int depth) {
    int first = ++lastLabel;
    int last = ++lastLabel;
    String opening =
        switch (depth == 0 ? random.nextInt(2) : random.nextInt(6)) {
          case 0 -> expressions.oneOf(SIMPLE);
          case 1 -> "IF({L}) " + expressions.oneOf(SIMPLE);
          case 2 -> "DO " + last + " L" + depth + "={2},{4},{2};I=MOD(I+L" + depth + ",1000)";
          case 3 -> "IF(" + expressions.oneOf("{I}", "{R}", "{D}") + ")F,G,F";
          case 4 -> "GO TO (F,G,F),{3}";
          default -> "IF({L}) GO TO G";
        };
    String labelled = opening.replace("F,G,F", first + "," + last + "," + first);
    add(expressions.fill(labelled.replace("TO G", "TO " + last), 3));
    add(first + " CONTINUE");
    for (int i = 0; i < depth; i++) {
      block(depth - 1);
    }
    add(last + " CONTINUE");
  }

  private void add(String statements) {
    for (String card : Source.cards(statements).lines().toList()) {
      for (int start = 6; start < card.length(); start += STATEMENT_COLUMNS) {
        cards.append(start == 6 ? card.substring(0, 6) : "     +");
        cards.append(card, start, Math.min(card.length(), start + STATEMENT_COLUMNS)).append('\n');
      }
    }
  }
}
