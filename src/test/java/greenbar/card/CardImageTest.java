package greenbar.card;

import static greenbar.card.Decks.assertRefused;
import static greenbar.card.Decks.bytes;
import static greenbar.card.Decks.read;
import static greenbar.card.Decks.sample;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CardImageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"sample.bin", "sample-029.bin", "sample.cbn", "sample.bcd", "sample.ebcdic"})
  void simhImagesGiveTheCardsThatWerePunched(String file) throws IOException {
    assertThat(read(sample(file))).isEqualTo(Decks.sampleLines());

    ByteArrayOutputStream longDeck = new ByteArrayOutputStream();
    List<String> expected = new ArrayList<>();
    for (int copy = 0; copy < 400; copy++) {
      longDeck.writeBytes(sample(file));
      expected.addAll(Decks.sampleLines());
    }
    assertThat(read(longDeck.toByteArray())).isEqualTo(expected);
  }

  @Test
  void aTruncatedImageIsRefusedWhereItStops() throws IOException {
    assertRefused(Arrays.copyOf(sample("sample.bin"), 341), "3:11", "cut short at 21 of its 160");
    assertRefused(Arrays.copyOf(sample("sample.cbn"), 200), "2:21", "cut short at 40 of its 160");
    assertRefused(Arrays.copyOf(sample("sample.ebcdic"), 100), "2:21", "stops after 20");
  }

  @Test
  void aDamagedColumnIsNamed() throws IOException {
    assertRefused(flipped("sample.bin", 164, 0x01), "2:3", "bits that are no row");
    assertRefused(flipped("sample.bin", 165, 0xD0), "2:3", "the holes 12-11-1 ");
    assertRefused(flipped("sample.cbn", 165, 0x01), "2:3", "wrong parity");
    assertRefused(flipped("sample.cbn", 160, 0x80), "1:81", "past column 80");
    assertRefused(flipped("sample.bcd", 8, 0x40), "1:9", "wrong parity");
  }

  @Test
  void bcdHasTwoBlanksARecordMarkAndAnEndOfFileMark() {
    assertThat(read(bytes("\361\120\0\132\217"))).containsExactly("A  |");
    assertRefused(bytes("\361\217\361"), "2:1", "end-of-file mark");
  }

  @Test
  void whatIsBothTextAndImagesIsRefused() {
    // Forty zeros in I2 fields, or forty blanks.
    assertRefused(bytes("\0\0\0 ".repeat(40)), "1:1", "UTF-32BE text or column-binary");
    // Eighty ones, or eighty cards with an A.
    assertRefused(bytes("\361".repeat(80)), "1:1", "EBCDIC text or BCD");
  }

  @Test
  void aShortFileIsNotTakenForAFormatThatItNearlyFits() throws IOException {
    for (String card : List.of("1", "C", "C" + "-".repeat(79))) {
      byte[] ebcdic = (card + " ".repeat(160 - card.length())).getBytes("IBM037");
      assertThat(read(ebcdic)).containsExactly(card, "");
    }
    assertThat(read(bytes("\200\n\0\n\0\n\0A"))).containsExactly(" 0 0 0 1");
    assertThat(read(bytes("\0\204" + "\0@".repeat(79)))).containsExactly("C" + "-".repeat(79));
  }

  private static byte[] flipped(String file, int offset, int bits) throws IOException {
    byte[] bytes = sample(file);
    bytes[offset] ^= (byte) bits;
    return bytes;
  }
}
