package greenbar.number;

import static greenbar.number.Type.COMPLEX;
import static greenbar.number.Type.DOUBLE;
import static greenbar.number.Type.DOUBLE_COMPLEX;
import static greenbar.number.Type.INTEGER;
import static greenbar.number.Type.REAL;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The names of the library. The first of a function's names is its FORTRAN IV one. */
final class IntrinsicTable {
  static final Map<String, Intrinsic> BY_NAME = new IntrinsicTable().build();

  private final Map<String, Intrinsic> table = new LinkedHashMap<>();

  private IntrinsicTable() {}

  private Map<String, Intrinsic> build() {
    conversions();
    arithmetic();
    complexOnly();
    analytic();
    return Collections.unmodifiableMap(table);
  }

  private void conversions() {
    add(Operation.CONVERT, INTEGER, REAL, "FLOAT FLOATF");
    add(Operation.CONVERT, INTEGER, DOUBLE, "DFLOAT");
    add(Operation.CONVERT, REAL, INTEGER, "IFIX INT XFIXF XINTF");
    add(Operation.CONVERT, REAL, DOUBLE, "DBLE");
    add(Operation.CONVERT, DOUBLE, INTEGER, "IDINT");
    add(Operation.CONVERT, DOUBLE, REAL, "SNGL");
    add(Operation.NEAREST, REAL, INTEGER, "NINT");
    add(Operation.NEAREST, DOUBLE, INTEGER, "IDNINT");
    reals(Operation.NEAREST, "ANINT", "DNINT");
    reals(Operation.TRUNCATE, "AINT INTF", "DINT");
  }

  private void arithmetic() {
    ordered(Operation.ABS, "IABS XABSF", "ABS ABSF", "DABS");
    ordered(Operation.MOD, "MOD XMODF", "AMOD MODF", "DMOD");
    ordered(Operation.SIGN, "ISIGN XSIGNF", "SIGN SIGNF", "DSIGN");
    ordered(Operation.DIM, "IDIM XDIMF", "DIM DIMF", "DDIM");
    ordered(Operation.MAX, "MAX0 MAX XMAX0F", "AMAX1 MAX1F", "DMAX1");
    ordered(Operation.MIN, "MIN0 MIN XMIN0F", "AMIN1 MIN1F", "DMIN1");
    add(Operation.MAX, INTEGER, REAL, "AMAX0 MAX0F");
    add(Operation.MIN, INTEGER, REAL, "AMIN0 MIN0F");
    add(Operation.MAX, REAL, INTEGER, "MAX1 XMAX1F");
    add(Operation.MIN, REAL, INTEGER, "MIN1 XMIN1F");
    add(Operation.PRODUCT, REAL, DOUBLE, "DPROD");
  }

  private void complexOnly() {
    add(Operation.CONVERT, COMPLEX, REAL, "REAL");
    add(Operation.CONVERT, DOUBLE_COMPLEX, DOUBLE, "DREAL");
    add(Operation.IMAGINARY, COMPLEX, REAL, "AIMAG IMAG");
    add(Operation.IMAGINARY, DOUBLE_COMPLEX, DOUBLE, "DIMAG");
    add(Operation.ABS, COMPLEX, REAL, "CABS");
    add(Operation.ABS, DOUBLE_COMPLEX, DOUBLE, "CDABS");
    add(Operation.MAKE_COMPLEX, REAL, COMPLEX, "CMPLX");
    add(Operation.MAKE_COMPLEX, DOUBLE, DOUBLE_COMPLEX, "DCMPLX");
    complexes(Operation.CONJUGATE, "CONJG", "DCONJG");
    complexes(Operation.SQRT, "CSQRT", "CDSQRT");
    complexes(Operation.EXP, "CEXP", "CDEXP");
    complexes(Operation.LOG, "CLOG", "CDLOG");
    complexes(Operation.SIN, "CSIN", "CDSIN");
    complexes(Operation.COS, "CCOS", "CDCOS");
  }

  private void analytic() {
    reals(Operation.SQRT, "SQRT SQRTF", "DSQRT");
    reals(Operation.EXP, "EXP EXPF", "DEXP");
    reals(Operation.LOG, "ALOG LOG LOGF", "DLOG");
    reals(Operation.LOG10, "ALOG10 LOG10 LOG10F", "DLOG10");
    reals(Operation.SIN, "SIN SINF", "DSIN");
    reals(Operation.COS, "COS COSF", "DCOS");
    reals(Operation.TAN, "TAN TANF", "DTAN");
    reals(Operation.COTAN, "COTAN", "DCOTAN");
    reals(Operation.ASIN, "ARSIN ASIN ASINF", "DARSIN DASIN");
    reals(Operation.ACOS, "ARCOS ACOS ACOSF", "DARCOS DACOS");
    reals(Operation.ATAN, "ATAN ATANF", "DATAN");
    reals(Operation.ATAN2, "ATAN2", "DATAN2");
    reals(Operation.SINH, "SINH", "DSINH");
    reals(Operation.COSH, "COSH", "DCOSH");
    reals(Operation.TANH, "TANH TANHF", "DTANH");
    reals(Operation.ERF, "ERF", "DERF");
    reals(Operation.ERFC, "ERFC", "DERFC");
    reals(Operation.GAMMA, "GAMMA", "DGAMMA");
    reals(Operation.LOG_GAMMA, "ALGAMA", "DLGAMA");
  }

  private void ordered(Operation operation, String integer, String single, String twice) {
    add(operation, INTEGER, INTEGER, integer);
    reals(operation, single, twice);
  }

  private void reals(Operation operation, String single, String twice) {
    add(operation, REAL, REAL, single);
    add(operation, DOUBLE, DOUBLE, twice);
  }

  private void complexes(Operation operation, String single, String twice) {
    add(operation, COMPLEX, COMPLEX, single);
    add(operation, DOUBLE_COMPLEX, DOUBLE_COMPLEX, twice);
  }

  private void add(Operation operation, Type argument, Type result, String names) {
    int most =
        switch (operation) {
          case MAX, MIN -> Integer.MAX_VALUE;
          case MOD, SIGN, DIM, PRODUCT, ATAN2, MAKE_COMPLEX -> 2;
          default -> 1;
        };
    int least = operation == Operation.MAKE_COMPLEX ? 1 : Math.min(most, 2);
    for (String name : names.split(" ", -1)) {
      table.put(name, new Intrinsic(name, operation, argument, result, least, most));
    }
  }
}
