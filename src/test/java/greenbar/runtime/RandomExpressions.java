package greenbar.runtime;

import java.util.Random;

/**
 * Seeded expressions over the variables of {@link RandomProgram}. None overflows, divides by zero
 * or calls a function whose last bit a C library may choose. No complex operand is constant, since
 * gfortran works those out exactly when it compiles.
 */
final class RandomExpressions {
  /** Capitals in braces stand for operands of a type, and digits for subscripts up to that size. */
  private static final String[] INTEGERS = {
    "({I}+{I})", "({I}-{I})", "MOD({I},97)*MOD({I},89)", "({I})/(IABS({I})+1)", "(-{I})",
    "MAX0({I},{I},{I})", "MIN0({I},{I})", "ISIGN({I},{I})", "IDIM({I},{I})", "MOD({I},7)**3",
    "IFIX(AMOD({R},500.))", "IDINT(DMOD({D},5.D2))", "IFOLD({I},{I})", "K({5})", "M({3},{4})"
  };

  private static final String[] REALS = {
    "({R}+{R})",
    "({R}-{R}*{R})",
    "{R}*{R}/(ABS({R})+.7)",
    "(-{R})",
    "AMOD({R},9.)**2",
    "(ABS({R})+1.)**(MOD({I},3))",
    "SQRT(ABS({R}))",
    "SIGN({R},{R}+.01)",
    "DIM({R},{R})",
    "AINT({R})",
    "FLOAT({I})",
    "({R}+{I})",
    "SNGL({D})",
    "AIMAG({Z})",
    "REAL({Z})",
    "HALF({R})",
    "BLEND({R},A,{5})",
    "A({5})",
    "B({2},{3},{2})",
    "AMAX1({R},.5,{R})"
  };

  private static final String[] DOUBLES = {
    "({D}+{R})", "({D}-{D})", "{D}*{D}/(DABS({D})+1.D0)", "DSQRT(DABS({D}))", "DBLE({R})"
  };

  private static final String[] COMPLEXES = {
    "({Z}+{Z})", "({Z}-{R})", "CONJG({Z})", "CMPLX(X,{R})", "({Z}*(.5,-.25))", "({Z}/(3.,1.5))"
  };

  private static final String[] LOGICALS = {
    "{I}.LT.{I}",
    "{I}.EQ.{I}",
    "{R}.GE.{R}",
    "{R}.NE.{I}",
    "{D}.GT.{R}",
    "{R}.LE.{R}",
    "({L}.AND.{L})",
    "({L}.OR.{L}.AND.{L})",
    "(.NOT.({L}))"
  };

  private final Random random;

  RandomExpressions(Random random) {
    this.random = random;
  }

  /** Fills in each operand of a pattern, nested to at most a depth. */
  String fill(String pattern, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      if (pattern.charAt(i) == '{') {
        text.append(operand(pattern.charAt(i + 1), depth));
        i += 2;
      } else {
        text.append(pattern.charAt(i));
      }
    }
    return text.toString();
  }

  private String operand(char kind, int depth) {
    if (Character.isDigit(kind)) {
      return "MOD(IABS(" + operand('I', depth - 1) + ")," + kind + ")+1";
    }
    boolean leaf = depth <= 0 || random.nextInt(4) == 0;
    String number = Integer.toString(random.nextInt(200));
    String pattern =
        switch (kind) {
          case 'I' -> leaf ? oneOf("I", "J", "N", "K(2)", number) : oneOf(INTEGERS);
          case 'R' -> leaf ? oneOf("X", "Y", "A(4)", "." + number, number + ".3") : oneOf(REALS);
          case 'D' -> leaf ? oneOf("D", number + ".1D-1") : oneOf(DOUBLES);
          case 'Z' -> leaf ? oneOf("Z", "CMPLX(Y,-" + number + ".1)") : oneOf(COMPLEXES);
          default -> leaf ? oneOf("P", "I.GT.J") : oneOf(LOGICALS);
        };
    return fill(pattern, depth - 1);
  }

  String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
