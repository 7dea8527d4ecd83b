package greenbar.card;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What the tests of this package share. */
final class Decks {
  private Decks() {}

  /** The images among these files are sample.txt as Open SimH's card punch wrote it. */
  static byte[] sample(String file) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/greenbar/card", file));
  }

  static List<String> sampleLines() throws IOException {
    return new String(sample("sample.txt"), ISO_8859_1).lines().toList();
  }

  /** One byte for each character. */
  static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static CardSource open(byte[] file) {
    return DeckFile.open("deck", new ByteArrayInputStream(file));
  }

  static List<String> read(byte[] file) {
    return texts(open(file));
  }

  static List<String> texts(CardSource source) {
    List<String> texts = new ArrayList<>();
    try (source) {
      for (Optional<Card> card = source.next(); card.isPresent(); card = source.next()) {
        texts.add(card.get().text());
      }
    }
    return texts;
  }

  static void assertRefused(byte[] file, String place, String cause) {
    assertRefused(() -> open(file), "deck:" + place, cause);
  }

  static void assertRefused(Supplier<CardSource> source, String place, String cause) {
    assertThatExceptionOfType(UnreadableDeckException.class)
        .isThrownBy(() -> texts(source.get()))
        .withMessageStartingWith(place + ": ")
        .withMessageContaining(cause);
  }
}
