package greenbar.proofread.idiom;

import greenbar.proofread.idiom.Token.Sort;
import greenbar.proofread.reading.Candidate;
import greenbar.proofread.reading.Confusions;
import greenbar.proofread.reading.Mention.Way;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Where a unit sets and reads each name, in card order, and where its loops lie. */
final class Flow {
  private static final int[] DISTANCES = {1, 2, 4, 9};

  private static final Set<String> SHARING = Set.of("SUBROUTINE", "FUNCTION", "ENTRY", "COMMON");

  private record Loop(String index, int first, int last) {
    boolean holds(int statement) {
      return statement > first && statement <= last;
    }
  }

  private final Map<String, NavigableSet<Integer>> sets = new HashMap<>();
  private final Map<String, NavigableSet<Integer>> reads = new HashMap<>();
  private final Map<String, NavigableSet<Integer>> callers = new HashMap<>();
  private final Set<String> given = new HashSet<>();
  private final Map<String, Integer> labels = new HashMap<>();
  private final Map<Integer, Loop> loops = new HashMap<>();
  private final Map<Integer, List<Loop>> around = new HashMap<>();

  Flow(List<Candidate> readings, List<List<Token>> tokens) {
    for (int i = 0; i < readings.size(); i++) {
      labels.putIfAbsent(readings.get(i).label(), i);
    }
    for (int i = 0; i < tokens.size(); i++) {
      List<String> counted = counted(tokens.get(i));
      for (Token token : tokens.get(i)) {
        if (token.way().filter(Way.DECLARED::equals).isPresent() && isShared(tokens.get(i))) {
          given.add(token.text());
        }
        if (token.sets()) {
          of(sets, token.text()).add(i);
        }
        if (token.reads() && !counted.contains(token.text())) {
          of(reads, token.text()).add(i);
        }
        if (token.sort() == Sort.LABEL) {
          of(callers, token.text()).add(i);
        }
      }
      if (opensLoop(tokens.get(i))) {
        loops.put(i, loop(tokens.get(i), i));
      }
    }
  }

  private static NavigableSet<Integer> of(Map<String, NavigableSet<Integer>> places, String name) {
    return places.computeIfAbsent(name, key -> new TreeSet<>());
  }

  private static List<String> counted(List<Token> tokens) {
    return tokens.stream().filter(Token::counts).map(Token::text).toList();
  }

  /** Whether a statement's names get their values from other units. */
  private static boolean isShared(List<Token> tokens) {
    return tokens.stream().anyMatch(token -> SHARING.contains(token.kind()));
  }

  private static boolean opensLoop(List<Token> tokens) {
    return tokens.size() > 2 && tokens.get(1).way().filter(Way.LOOP_END::equals).isPresent();
  }

  private Loop loop(List<Token> tokens, int statement) {
    return new Loop(
        tokens.get(2).text(), statement, labels.getOrDefault(tokens.get(1).text(), statement));
  }

  private List<Loop> around(int statement) {
    return around.computeIfAbsent(
        statement, key -> loops.values().stream().filter(loop -> loop.holds(statement)).toList());
  }

  /** Whether a name counts a loop that a statement is in. */
  boolean isIndex(String name, int statement) {
    for (Loop loop : around(statement)) {
      if (loop.index.equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Tells how a reading of a statement fits among the others. */
  void describe(List<Token> tokens, int statement, Consumer<String> traits) {
    List<String> read = new ArrayList<>();
    List<String> counted = counted(tokens);
    Set<String> named = new HashSet<>();
    for (Token token : tokens) {
      String name = token.text();
      if (token.sets() && !token.reads() && !token.counts()) {
        spelling(token, tokens, statement, traits);
      }
      if (token.sets() && !token.reads()) {
        boolean sole = !isElsewhere(sets, name, statement) && !given.contains(name);
        traits.accept(
            (sole ? "sole source" : "a source")
                + (isElsewhere(reads, name, statement) ? "" : " of nothing"));
      }
      if (token.sort() == Sort.LABEL && !named.add(name)) {
        traits.accept("label again " + named.size());
      } else if (token.sort() == Sort.LABEL) {
        label(token, statement, traits);
      } else if (token.counts() && opensLoop(tokens)) {
        Integer use = of(reads, name).higher(statement);
        boolean used = use != null && loop(tokens, statement).holds(use);
        traits.accept(isIndex(name, statement) ? "sets an index" : used ? "index" : "idle index");
      } else if (token.counts()) {
        boolean used =
            tokens.stream().anyMatch(other -> other.reads() && other.text().equals(name));
        traits.accept(
            isIndex(name, statement)
                ? "sets an index"
                : used ? "index of a list" : "idle index of a list");
      } else if (token.sets() && !token.reads()) {
        traits.accept(isIndex(name, statement) ? "sets an index" : setting(token, statement));
      } else if (token.reads() && (counted.contains(name) || read.contains(name))) {
        traits.accept(
            (!counted.contains(name)
                    ? "reads again "
                    : opensLoop(tokens) ? "counts to itself " : "reads its own index ")
                + token.kind());
      } else if (token.reads()) {
        read.add(name);
        reading(token, statement, traits);
      }
    }
  }

  /** Programmers number their names in a row, and name a value after what it is made of. */
  private void spelling(Token set, List<Token> tokens, int statement, Consumer<String> traits) {
    String name = set.text();
    char last = name.charAt(name.length() - 1);
    if (Confusions.isDigit(last)) {
      boolean inARow =
          Stream.of(last - 1, last + 1)
              .flatMap(
                  digit ->
                      of(sets, name.substring(0, name.length() - 1) + Character.toString(digit))
                          .stream())
              .anyMatch(other -> other != statement);
      traits.accept(inARow ? "numbered in a row" : last == '1' ? "numbered 1" : "numbered alone");
      if (tokens.stream().anyMatch(other -> other.text().equals(String.valueOf(last)))) {
        traits.accept("numbered after its constant");
      }
    }
    List<String> sources =
        tokens.stream()
            .filter(Token::reads)
            .map(Token::text)
            .filter(other -> !other.equals(name))
            .toList();
    if (sources.stream().anyMatch(name::startsWith)) {
      traits.accept("named after its source");
    } else if (sources.stream().anyMatch(other -> other.charAt(0) == name.charAt(0))) {
      traits.accept("named like its source");
    }
  }

  /** A label is there to be used, so one that nothing else names is likely to be meant. */
  private void label(Token token, int statement, Consumer<String> traits) {
    int target = labels.getOrDefault(token.text(), statement);
    String share = isElsewhere(callers, token.text(), statement) ? "shared" : "own";
    if (token.way().filter(Way.FORMAT_USE::equals).isPresent()) {
      traits.accept("format " + share + " " + distance(Math.abs(target - statement)));
    } else {
      traits.accept("jump " + jump(statement, target));
      traits.accept("label " + share + " " + token.way().orElseThrow());
    }
  }

  /** Tells what the unit does with the names that a heading or declaration has. */
  void describeDeclared(List<Token> tokens, int statement, Consumer<String> traits) {
    String keyword = tokens.isEmpty() ? "" : tokens.get(0).kind();
    String role = keyword.equals("COMMON") ? "shares " : isShared(tokens) ? "takes " : "declares ";
    for (Token token : tokens) {
      if (token.sort() == Sort.NAME && !token.kind().equals("F")) {
        String name = token.text();
        boolean counts = loops.values().stream().anyMatch(loop -> loop.index.equals(name));
        traits.accept(
            role
                + shape(token)
                + (counts ? " index" : isElsewhere(sets, name, statement) ? " set" : "")
                + (isElsewhere(reads, name, statement) ? " read" : ""));
      }
    }
  }

  private static boolean isElsewhere(
      Map<String, NavigableSet<Integer>> places, String word, int statement) {
    return of(places, word).lower(statement) != null || of(places, word).higher(statement) != null;
  }

  private String jump(int from, int to) {
    if (around(to).stream().anyMatch(loop -> !loop.holds(from) && loop.first != from)) {
      return "into a loop";
    }
    return to <= from ? "back" : distance(to - from);
  }

  private String setting(Token token, int statement) {
    Integer set = of(sets, token.text()).higher(statement);
    Integer use = of(reads, token.text()).higher(statement);
    Integer lastSet = of(sets, token.text()).lower(statement);
    Integer lastUse = of(reads, token.text()).lower(statement);
    String before =
        lastSet == null
            ? lastUse == null ? "new" : "read"
            : lastUse != null && lastUse > lastSet ? "used" : "unused";
    String after =
        use != null && (set == null || use <= set)
            ? distance(use - statement)
            : set == null ? "never" : "reset";
    boolean updates = token.way().filter(Way.UPDATED::equals).isPresent();
    return (updates ? "updates " : "sets ") + shape(token) + " " + before + " " + after;
  }

  private void reading(Token token, int statement, Consumer<String> traits) {
    String name = token.text();
    NavigableSet<Integer> uses = of(reads, name);
    Integer set = of(sets, name).lower(statement);
    Integer nextSet = of(sets, name).ceiling(statement);
    Integer lastUse = uses.lower(statement);
    Integer nextUse = uses.higher(statement);
    Loop loop = loops.get(set);
    int end = loop != null ? loop.last : nextSet == null ? Integer.MAX_VALUE : nextSet;
    boolean first = set != null && (lastUse == null || lastUse <= set);
    String turn = !first ? "more" : nextUse == null || nextUse > end ? "only" : "first";
    String source =
        set == null
            ? nextSet == null ? "given" : "early"
            : loop == null ? distance(statement - set) : loop.holds(statement) ? "index" : "spent";
    traits.accept("reads " + shape(token) + " " + source + " " + turn);
    int nearest =
        Math.min(
            lastUse == null ? Integer.MAX_VALUE : statement - lastUse,
            nextUse == null ? Integer.MAX_VALUE : nextUse - statement);
    traits.accept("read nearby " + shape(token) + " " + distance(nearest));
  }

  private static String shape(Token token) {
    return token.kind().equals("A") || token.kind().equals("M") ? "array" : "variable";
  }

  private static String distance(int statements) {
    for (int bound : DISTANCES) {
      if (statements <= bound) {
        return Integer.toString(bound);
      }
    }
    return "far";
  }
}
