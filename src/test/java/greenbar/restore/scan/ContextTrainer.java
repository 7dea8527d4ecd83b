package greenbar.restore.scan;

import greenbar.restore.scan.Trainer.Sample;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Measures the weights of contexts.txt on some listings and printouts, and prints them. */
public final class ContextTrainer {
  private static final int HIDDEN = 64;
  private static final int STEPS = 4_000_000;
  private static final Pattern UNKNOWN =
      Pattern.compile("[^" + Pattern.quote(Alphabet.CHARACTERS) + "]");
  private static final Pattern BLANK_BY_A_MARK =
      Pattern.compile("(?<=[-=+*/,.(]) (?=\\S)|(?<=\\S) (?=[-=+*/.)])");
  private static final String MARKS = "=+-*/(),. ";

  private ContextTrainer() {}

  /** Takes files of text. Those whose names end in .out are printouts. */
  public static void main(String[] arguments) throws IOException {
    Map<Language, List<List<String>>> documents = new TreeMap<>();
    for (String file : arguments) {
      documents
          .computeIfAbsent(
              file.endsWith(".out") ? Language.RESULTS : Language.FORTRAN, key -> new ArrayList<>())
          .add(
              Files.readAllLines(Path.of(file), StandardCharsets.ISO_8859_1).stream()
                  .map(
                      line ->
                          UNKNOWN
                              .matcher(line.toUpperCase(Locale.ROOT))
                              .replaceAll(" ")
                              .stripTrailing())
                  .filter(line -> !line.isEmpty())
                  .toList());
    }
    Trainer.print(
        new Trainer(Language.INPUTS, HIDDEN)
            .train(
                STEPS,
                random -> {
                  Language language = random.nextInt(5) == 0 ? Language.RESULTS : Language.FORTRAN;
                  return sample(language, any(documents.get(language), random), random);
                }));
  }

  private static <T> T any(List<T> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }

  /** Comments and blanks are common, and matter least. */
  private static Sample sample(Language language, List<String> document, Random random) {
    String line = any(document, random);
    for (int tries = 0; tries < 3 && line.startsWith("C"); tries++) {
      line = any(document, random);
    }
    if (language == Language.FORTRAN && !line.startsWith("C") && random.nextBoolean()) {
      line = BLANK_BY_A_MARK.matcher(line).replaceAll("");
    }
    line += " ";
    int at = random.nextInt(line.length());
    while (line.charAt(at) == ' ' && random.nextInt(8) > 0) {
      at = random.nextInt(line.length());
    }
    return new Sample(language.inputs(misread(line, random), at), line.charAt(at));
  }

  /** The neighbours of a character have not been read surely either. */
  private static String misread(String line, Random random) {
    char[] read = line.toCharArray();
    for (int at = 0; at < read.length; at++) {
      if (read[at] != ' ' && random.nextInt(40) == 0) {
        String others = MARKS.indexOf(read[at]) >= 0 ? MARKS : Alphabet.CHARACTERS;
        read[at] = others.charAt(random.nextInt(others.length()));
      }
    }
    return new String(read);
  }
}
