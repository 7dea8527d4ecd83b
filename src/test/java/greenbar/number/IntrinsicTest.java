package greenbar.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntrinsicTest {
  @Test
  void theStandardsLibraryIsComplete() {
    String tables =
        "ABS IABS DABS AINT INT IDINT AMOD MOD AMAX0 AMAX1 MAX0 MAX1 DMAX1 AMIN0 AMIN1 MIN0 MIN1"
            + " DMIN1 FLOAT IFIX SIGN ISIGN DSIGN DIM IDIM SNGL REAL AIMAG DBLE CMPLX CONJG EXP"
            + " DEXP CEXP ALOG DLOG CLOG ALOG10 DLOG10 SIN DSIN CSIN COS DCOS CCOS TANH SQRT DSQRT"
            + " CSQRT ATAN DATAN ATAN2 DATAN2 DMOD CABS";
    assertThat(Intrinsic.names()).contains(tables.split(" "));
    assertThat(Intrinsic.named("SQUARE")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "SQRT, DOUBLE, DSQRT, DOUBLE",
    "SQRTF, COMPLEX, CSQRT, COMPLEX",
    "LOG, DOUBLE_COMPLEX, CDLOG, DOUBLE_COMPLEX",
    "ABS, INTEGER, IABS, INTEGER",
    "ABS, COMPLEX, CABS, REAL",
    "MAX, REAL, AMAX1, REAL",
    "MOD, DOUBLE, DMOD, DOUBLE",
    "INT, DOUBLE, IDINT, INTEGER",
    "INT, INTEGER, INT, INTEGER",
    "NINT, DOUBLE, IDNINT, INTEGER",
    "REAL, INTEGER, FLOAT, REAL",
    "REAL, DOUBLE, SNGL, REAL",
    "REAL, DOUBLE_COMPLEX, DREAL, DOUBLE",
    "DBLE, INTEGER, DFLOAT, DOUBLE",
    "CMPLX, DOUBLE, CMPLX, COMPLEX"
  })
  void genericNamesFollowTheArgument(String name, Type argument, String sibling, Type result) {
    Intrinsic found = Intrinsic.named(name).orElseThrow().forArgument(argument).orElseThrow();
    assertThat(List.of(found.name(), found.argument(), found.result()))
        .isEqualTo(List.of(sibling, argument, result));
  }

  @ParameterizedTest
  @CsvSource({"SQRT, INTEGER", "MAX, COMPLEX", "AIMAG, REAL", "INT, LOGICAL"})
  void someArgumentsHaveNoSibling(String name, Type argument) {
    assertThat(Intrinsic.named(name).orElseThrow().forArgument(argument)).isEmpty();
  }

  @Test
  void everyFunctionGivesItsResultTypeOnEveryMachine() {
    for (Bench bench : List.of(Bench.ibm1410(12, 20), Bench.ibm1620(8, 4), Bench.binary())) {
      for (String name : Intrinsic.names()) {
        for (Type type : Type.values()) {
          Intrinsic.named(name).orElseThrow().forArgument(type).ifPresent(f -> checkType(bench, f));
        }
      }
    }
  }

  private static void checkType(Bench bench, Intrinsic function) {
    Type type = function.argument();
    Value one = bench.value(type, type.isComplex() ? "1,0" : "1");
    List<Value> arguments = Collections.nCopies(Math.min(function.mostArguments(), 3), one);
    List<Bench.Outcome> outcomes = bench.everyPath(function, arguments);
    assertThat(outcomes).as(function.name()).containsOnly(outcomes.get(0));
    assertThat(outcomes.get(0).faults()).isEmpty();
    assertThat(outcomes.get(0).value()).hasSameClassAs(bench.numbers.zero(function.result()));
  }
}
