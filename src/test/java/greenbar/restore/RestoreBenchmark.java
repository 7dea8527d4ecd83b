package greenbar.restore;

import greenbar.card.Card;
import greenbar.card.TextFile;
import greenbar.job.Task;
import greenbar.jvm.JvmHost;
import greenbar.restore.Restoration.Verdict;
import greenbar.restore.Slips.Slip;
import greenbar.restore.scan.Language;
import greenbar.restore.scan.ScanLine;
import greenbar.restore.scan.Scans;
import greenbar.restore.search.Outcome;
import greenbar.syntax.source.SourceCard;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Measures {@code restore} on damaged copies of programs. docs/restore.md gives the commands. */
public final class RestoreBenchmark {
  private static final long SLOW = 3_000_000;

  private final long seed = Long.getLong("seed", 1);
  private final int cases = Integer.getInteger("cases", 10);
  private final double wear = Double.parseDouble(System.getProperty("wear", "1"));
  private final List<Specimen> programs;
  private final Map<String, Long> totals = new ConcurrentSkipListMap<>();

  private RestoreBenchmark(List<Specimen> programs) {
    this.programs = programs;
  }

  /** Takes a list of kinds of damage, and then the programs. */
  public static void main(String[] arguments) {
    RestoreBenchmark benchmark =
        new RestoreBenchmark(Stream.of(arguments).skip(1).map(Specimen::of).toList());
    Stream.of(arguments[0].split(",", -1)).forEach(benchmark::measure);
  }

  private void measure(String kind) {
    totals.clear();
    AtomicInteger next = new AtomicInteger(Integer.getInteger("first", 0));
    Supplier<Integer> work =
        () -> {
          for (int i = next.getAndIncrement(); i < cases; i = next.getAndIncrement()) {
            measure(kind, i);
          }
          return 0;
        };
    Stream.generate(() -> new Task<>(JvmHost.USUAL, work))
        .limit(Integer.getInteger("threads", 1))
        .toList()
        .forEach(Task::await);
    System.out.println("TOTAL " + kind + " " + totals);
  }

  private void measure(String kind, int i) {
    Specimen program = programs.get(i % programs.size());
    Random random = new Random(new SplittableRandom(seed * 1_000_003 + i).nextLong());
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    String note =
        switch (kind) {
          case "one" -> slips(program, 1, i / programs.size() + i, random);
          case "three" -> slips(program, 3, i, random);
          case "sound" -> sound(program, random);
          case "other-program", "other-data" ->
              mismatched(program, i, kind.equals("other-program"), random);
          case "pages", "text" -> scanned(program, i, kind.equals("pages"), random);
          default -> throw new IllegalArgumentException("no damage is called " + kind);
        };
    long millis =
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1_000_000;
    count("cases", 1);
    count("milliseconds", millis);
    totals.merge("slowest", millis, Math::max);
    System.out.println(kind + " " + i + " " + program.name() + " " + millis + " ms: " + note);
  }

  private void count(String what, long more) {
    totals.merge(what, more, Long::sum);
  }

  /** Each slip, alone and with those before it, compiles and changes the output. */
  private String slips(Specimen program, int count, int firstKind, Random random) {
    Outcome sound = program.run(30_000_000);
    List<String> paper = Specimen.paper(sound);
    long limit = 5 * sound.statements() + 10_000;
    Slips slips = new Slips(program.cards(), random);
    Specimen damaged = program;
    StringBuilder made = new StringBuilder();
    for (int done = 0, tries = 0; done < count; tries++) {
      Slip slip = slips.next(firstKind + done + tries / 200);
      Outcome alone = program.with(slip.index(), slip.text()).run(limit);
      Specimen more = damaged.with(slip.index(), slip.text());
      if (alone.compiles()
          && !Specimen.paper(alone).equals(paper)
          && !isOnlySlower(program.with(slip.index(), slip.text()), alone, paper)
          && more.run(1).compiles()
          && damaged.cards().get(slip.index()).equals(program.cards().get(slip.index()))) {
        damaged = more;
        done++;
      }
    }
    for (int i = 0; i < program.cards().size(); i++) {
      if (!damaged.cards().get(i).equals(program.cards().get(i))) {
        made.append("\n    slip ").append(i + 1).append(' ').append(code(damaged.cards().get(i)));
      }
    }
    String note = judge(program, damaged.cards(), damaged.restore(paper));
    return note.contains("\n") ? note + made : note;
  }

  private static boolean isOnlySlower(Specimen damaged, Outcome cutOff, List<String> paper) {
    List<String> written = Specimen.paper(cutOff);
    return written.size() < paper.size()
        && written.equals(paper.subList(0, written.size()))
        && Specimen.paper(damaged.run(cutOff.statements() + SLOW)).equals(paper);
  }

  /** The listing is sound, and one character in 150 of its printout is misread. */
  private String sound(Specimen program, Random random) {
    List<String> paper = new ArrayList<>(program.paper());
    for (int line = 0; line < paper.size(); line++) {
      char[] text = paper.get(line).toCharArray();
      for (int at = 0; at < text.length; at++) {
        int kind = "0011358679.-".indexOf(text[at], random.nextInt(2));
        text[at] = kind >= 0 && random.nextInt(150) == 0 ? "O8l7863514,~".charAt(kind) : text[at];
      }
      paper.set(line, new String(text));
    }
    return judge(program, program.cards(), program.restore(paper));
  }

  /** The printout is another program's, or this one's for other data. */
  private String mismatched(Specimen program, int index, boolean otherProgram, Random random) {
    List<String> own = program.paper();

    Specimen other =
        programs.get((index + 1 + random.nextInt(programs.size() - 1)) % programs.size());
    List<String> paper = other.paper();
    for (int tries = 0; !otherProgram && tries < 200; tries++) {
      Outcome run = OtherData.of(program, random).run(1_000_000);
      // The same numbers on another unit, or fewer of them, are a part of its own printout.
      boolean another = Collections.indexOfSubList(numbers(own), numbers(Specimen.paper(run))) < 0;
      if (run.compiles() && run.fault().isEmpty() && another) {
        paper = Specimen.paper(run);
        count("with other data", 1);
        break;
      }
    }
    Restoration result = program.restore(paper);
    count("falsely verified", result.isDone() ? 1 : 0);
    count("cards", program.cards().size());
    count("cards changed", result.cards().changed().size());
    return result.verdict()
        + ", changed "
        + result.cards().changed().stream()
            .map(card -> card + ":" + code(result.cards().text(card)))
            .toList();
  }

  /** Prints the listing and its printout in one of the typefaces, and reads them back. */
  private String scanned(Specimen program, int index, boolean asPages, Random random) {
    String[] fonts = System.getProperty("fonts").split(",", -1);
    Path font = Path.of(fonts[(index + index / programs.size()) % fonts.length]);
    try {
      Path folder = Files.createDirectories(Path.of(System.getProperty("pages", "target/pages")));
      Press press = new Press(Font.createFont(Font.TRUETYPE_FONT, font.toFile()), wear, random);
      List<Path> listing = press.print(program.cards(), folder, index + "-listing");
      List<Path> printout = press.print(program.paper(), folder, index + "-printout");
      List<ScanLine> source =
          asPages
              ? Scans.read(listing, TextFile::open, Language.FORTRAN, page -> {})
              : plainOcr(listing);
      List<ScanLine> results =
          asPages
              ? Scans.read(printout, TextFile::open, Language.RESULTS, page -> {})
              : plainOcr(printout);
      Restoration result = program.restore(source, results);
      List<String> scan = new ArrayList<>();
      result.cards().deck().forEach(card -> scan.add(result.cards().scan(card.number())));
      return font.getFileName() + " " + judge(program, scan, result);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<ScanLine> plainOcr(List<Path> pages) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path page : pages) {
      ProcessBuilder tesseract =
          new ProcessBuilder(
              "tesseract", "stdin", "stdout", "--psm", "6", "-c", "preserve_interword_spaces=1");
      tesseract.environment().put("OMP_THREAD_LIMIT", "1");
      Process process =
          tesseract
              .redirectInput(page.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      lines.addAll(
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .toList());
    }
    return Specimen.typed("ocr", lines);
  }

  /** Holds the restored statements against the true ones, whatever their blanks. */
  private String judge(Specimen program, List<String> before, Restoration result) {
    List<String> after = result.cards().deck().stream().map(Card::text).toList();
    List<String> wrongBefore = missing(program.cards(), before);
    List<String> wrongAfter = missing(program.cards(), after);
    List<String> spoilt = new ArrayList<>(wrongAfter);
    wrongBefore.forEach(spoilt::remove);
    boolean verified = result.verdict() == Verdict.VERIFIED;
    Optional<List<String>> data =
        result.cards().data().map(cards -> cards.stream().map(Card::text).toList());
    List<String> paper = new Specimen(program.name(), after, data, program.options()).paper();
    boolean exact = wrongAfter.isEmpty() && data.equals(program.data());
    count("verified", verified ? 1 : 0);
    count("exact", exact ? 1 : 0);
    count("printing the same", paper.equals(program.paper()) ? 1 : 0);
    count("verified and printing the same", verified && paper.equals(program.paper()) ? 1 : 0);
    count(
        "verified with other numbers",
        verified && !numbers(paper).equals(numbers(program.paper())) ? 1 : 0);
    count("statement cards", missing(program.cards(), List.of()).size());
    count("wrong before", wrongBefore.size());
    count("wrong after", wrongAfter.size());
    count("spoilt", spoilt.size() + (data.equals(program.data()) ? 0 : 1));
    StringBuilder note =
        new StringBuilder(result.verdict() + " " + wrongBefore.size() + " -> " + wrongAfter.size());
    note.append(exact || !paper.equals(program.paper()) ? "" : ", printing the same");
    note.append(result.searchedAll() ? "" : " at the limit")
        .append(data.equals(program.data()) ? "" : "\n    data changed");
    wrongAfter.stream().limit(6).forEach(card -> note.append("\n    true ").append(card));
    missing(after, program.cards()).stream()
        .limit(6)
        .forEach(card -> note.append("\n    read ").append(card));
    return note.toString();
  }

  private static List<String> numbers(List<String> paper) {
    return paper.stream()
        .flatMap(line -> Stream.of(line.split("\\s+", -1)))
        .filter(word -> word.matches("[-+.\\dED]*\\d"))
        .toList();
  }

  /** The statement cards of one deck that another lacks. */
  private static List<String> missing(List<String> wanted, List<String> found) {
    Map<String, Integer> left = new HashMap<>();
    found.forEach(card -> left.merge(code(card), 1, Integer::sum));
    return wanted.stream()
        .filter(card -> !SourceCard.isPassedOver(new Card("", 1, card)))
        .map(RestoreBenchmark::code)
        .filter(card -> left.merge(card, -1, Integer::sum) < 0)
        .toList();
  }

  private static String code(String text) {
    Card card = new Card("", 1, text);
    boolean continues = card.columns(1, 5).isBlank() && SourceCard.isContinuation(card);
    return SourceCard.capitals((continues ? "&" : card.columns(1, 6)) + card.columns(7, 72))
        .replaceAll("\\s", "");
  }
}
