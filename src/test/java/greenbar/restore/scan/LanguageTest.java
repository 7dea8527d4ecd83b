package greenbar.restore.scan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  @ParameterizedTest(name = "{1} has {2}, not {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FORTRAN | X=A(I)?B(I)      | - | =
          FORTRAN | SUM?SUM+1.       | = | -
          FORTRAN | DO 10 I=1?N      | , | .
          FORTRAN | IF(K.GE?N)RETURN | . | ,
          FORTRAN | G? TO 20         | O | 0
          RESULTS | 12.5?7   13.250  | 0 | O
          """)
  void aCharacterIsExpectedByItsNeighbours(Language language, String line, char meant, char alike) {
    float[] expected = language.expected(line, line.indexOf('?'));

    assertThat(expected[Alphabet.CHARACTERS.indexOf(meant)])
        .isGreaterThan(2 * expected[Alphabet.CHARACTERS.indexOf(alike)]);
  }
}
