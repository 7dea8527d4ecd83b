package greenbar.proofread.search;

import greenbar.card.Card;
import greenbar.proofread.idiom.Idiom;
import greenbar.proofread.idiom.Weights;
import greenbar.proofread.reading.Candidate;
import greenbar.proofread.reading.Confusions;
import greenbar.proofread.reading.Draft;
import greenbar.proofread.reading.Edit;
import greenbar.proofread.reading.Layout;
import greenbar.proofread.reading.Manuscript;
import greenbar.proofread.reading.Passage;
import greenbar.proofread.reading.Word;
import greenbar.proofread.search.Evidence.Weighed;
import greenbar.syntax.CompileOptions;
import greenbar.syntax.parse.FortranCompiler;
import greenbar.syntax.source.SourceCard;
import greenbar.syntax.tree.SourceStatement;
import greenbar.syntax.tree.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The other things that each card of a program could say, whether or not anything is wrong with it,
 * and how odd each would be. Cards are told apart by their numbers.
 */
public final class Variants {
  private static final int LABEL = Passage.START - 1;
  private static final String OPERATORS = "+-*/";
  private static final String FAINT = "-.,=";
  private static final int MOST_SPECKS = 3;

  /** Where a card is: its unit and statement, counted from 0. */
  private record Site(int unit, int statement, Evidence evidence) {}

  private final CompileOptions options;
  private final List<SourceStatement> statements;
  private final Map<Integer, Site> sites = new HashMap<>();
  private final Set<String> words = new HashSet<>(List.of("EQ", "NE", "LT", "LE", "GT", "GE"));
  private final Idiom idiom;

  public Variants(List<Card> source, CompileOptions options) {
    this.options = options;
    this.statements = FortranCompiler.join(source, options, fault -> {});
    for (SourceStatement statement : statements) {
      words.addAll(List.of(SourceCard.capitals(statement.text()).split("[^A-Z0-9]+")));
    }
    Manuscript manuscript =
        new Manuscript(statements.stream().map(Variants::passage).toList(), options);
    List<List<Candidate>> readings = new ArrayList<>();
    for (Unit unit : manuscript.program().units()) {
      Evidence evidence = new Evidence(unit, manuscript);
      for (int i = 0; i < unit.statements().size(); i++) {
        for (Card card : statements.get(evidence.index(i)).cards()) {
          sites.put(card.number(), new Site(readings.size(), i, evidence));
        }
      }
      readings.add(evidence.readings());
    }
    this.idiom = new Idiom(readings);
  }

  private static Passage passage(SourceStatement statement) {
    return new Passage(statement, new Layout());
  }

  /**
   * A card with some text replaced, and its other fields where they were; empty if it cannot hold
   * that much.
   */
  public static Optional<String> spliced(String card, int at, int length, String text) {
    int end = at < LABEL && at + length <= LABEL ? LABEL : SourceStatement.LAST_COLUMN;
    String padded = card + " ".repeat(Math.max(0, Math.max(end, at + length) - card.length()));
    end = Math.max(end, at + length);
    String field = padded.substring(0, at) + text + padded.substring(at + length, end);
    if (field.length() != end) {
      field = end == LABEL ? field.replace(" ", "") : field.stripTrailing();
      if (field.length() > end) {
        return Optional.empty();
      }
      String blanks = " ".repeat(end - field.length());
      field = end == LABEL ? blanks + field : field + blanks;
    }
    return Optional.of((field + padded.substring(end)).stripTrailing());
  }

  /**
   * What a card would say with one slip mended between two offsets.
   *
   * @param alike the characters that the one at an offset may stand for
   */
  public Set<String> near(String card, int from, int to, IntFunction<String> alike) {
    List<List<Edit>> slips = new ArrayList<>();
    int end = Math.min(card.length(), SourceStatement.LAST_COLUMN);
    for (int at = Math.max(0, from); at < Math.min(to, end); at++) {
      char typed = card.charAt(at);
      if (typed == ' ' || at == LABEL) {
        slips.addAll(at > LABEL + 1 ? atBlank(card, at, end) : List.of());
        continue;
      }
      boolean mark = !Confusions.isLetterOrDigit(typed);
      String others = alike.apply(at) + (mark ? Confusions.PUNCTUATION : "");
      for (int k = 0; k < others.length(); k++) {
        char meant = others.charAt(k);
        slips.add(List.of(Edit.replace(card, at, meant)));
      }
      slips.add(List.of(Edit.remove(card, at)));
      if (Confusions.isDigit(typed)
          && at > LABEL
          && !Confusions.isLetterOrDigit(card.charAt(at - 1))) {
        slips.add(List.of(Edit.insert(at, '.')));
      }
      String lost =
          Confusions.isDigit(typed)
              ? "."
              : typed == '*' ? "*" : "=(".indexOf(typed) >= 0 ? "-" : "";
      for (int k = 0; k < lost.length(); k++) {
        char meant = lost.charAt(k);
        slips.add(List.of(Edit.insert(at + 1, meant)));
      }
      if (!mark
          && (at <= Math.max(0, from)
              || at == LABEL + 1
              || !Confusions.isLetterOrDigit(card.charAt(at - 1)))) {
        slips.addAll(respellings(card, at, end));
      }
    }
    Set<String> texts = new LinkedHashSet<>();
    slips.forEach(edits -> edited(card, edits).ifPresent(texts::add));
    return texts;
  }

  /** A faint mark leaves a blank, and specks beyond a statement are read as marks. */
  private static List<List<Edit>> atBlank(String card, int at, int end) {
    List<List<Edit>> slips = new ArrayList<>();
    String rest = card.substring(at, end);
    if (card.charAt(at - 1) != ' ' && !rest.isBlank()) {
      FAINT.chars().forEach(meant -> slips.add(List.of(Edit.replace(card, at, (char) meant))));
    }
    if (card.charAt(at - 1) != ' '
        && !rest.isBlank()
        && rest.replace(" ", "").length() <= MOST_SPECKS) {
      slips.add(List.of(new Edit(at, rest.length(), "", 0)));
    }
    return slips;
  }

  /** A word may be another of the program's, two run together, or any number. */
  private List<List<Edit>> respellings(String card, int inside, int end) {
    int from = inside;
    while (from > 0 && from != LABEL + 1 && Confusions.isLetterOrDigit(card.charAt(from - 1))) {
      from--;
    }
    int to = inside;
    while (to < end && to != LABEL && Confusions.isLetterOrDigit(card.charAt(to))) {
      to++;
    }
    List<List<Edit>> slips = new ArrayList<>();
    if (to - from <= EditProposals.LONGEST_NAME) {
      slips.addAll(
          new Word(card, from, to, to - from)
              .respellings(Confusions.LETTERS_AND_DIGITS, words::contains));
    }
    for (int at = from; at < to; at++) {
      boolean digit = Confusions.isDigit(card.charAt(at));
      for (char meant : (digit ? Confusions.DIGITS : "").toCharArray()) {
        slips.add(List.of(Edit.replace(card, at, meant)));
        slips.add(List.of(Edit.insert(at, meant)));
        slips.add(List.of(Edit.insert(at + 1, meant)));
      }
      if (at > from && words.contains(card.substring(from, at))) {
        for (int k = 0; k < OPERATORS.length(); k++) {
          char meant = OPERATORS.charAt(k);
          slips.add(List.of(Edit.insert(at, meant)));
          slips.add(List.of(Edit.replace(card, at, meant)));
        }
      }
      if (digit && at + 1 < to) {
        slips.add(List.of(new Edit(at, 2, "" + card.charAt(at + 1) + card.charAt(at), 0)));
      }
    }
    return slips;
  }

  private static Optional<String> edited(String card, List<Edit> edits) {
    Optional<String> text = Optional.of(card);
    for (int i = edits.size() - 1; i >= 0; i--) {
      Edit edit = edits.get(i);
      text = text.flatMap(each -> spliced(each, edit.at(), edit.length(), edit.text()));
    }
    return text;
  }

  /**
   * For those of some texts that would bring no new fault to a card's unit, how much odder they
   * would make it, in the unit of {@link Confusions}.
   */
  public Map<String, Double> weigh(int card, Collection<String> texts) {
    Map<String, Double> weights = new LinkedHashMap<>();
    traits(card, texts).forEach((text, traits) -> weights.put(text, Weights.of(traits)));
    if (!parses(card)) {
      double least = weights.values().stream().min(Double::compare).orElse(0.0);
      weights.replaceAll((text, weight) -> weight - least);
    }
    return weights;
  }

  public boolean parses(int card) {
    Site site = sites.get(card);
    return site != null && !site.evidence.readings().get(site.statement).isBroken();
  }

  /** For the same texts, how much more of each trait they have than the card has now. */
  Map<String, Map<String, Double>> traits(int card, Collection<String> texts) {
    Site site = sites.get(card);
    if (site == null) {
      return Map.of();
    }
    Map<String, Weighed> sound = new LinkedHashMap<>();
    Weighed present =
        site.evidence.without(site.statement, () -> weighInto(sound, site, card, texts));
    List<Candidate> readings = new ArrayList<>(List.of(present.reading()));
    sound.values().forEach(other -> readings.add(other.reading()));
    Iterator<List<String>> described = idiom.traits(site.unit, site.statement, readings).iterator();
    List<String> own = described.next();
    Map<String, Map<String, Double>> all = new LinkedHashMap<>();
    sound.forEach(
        (text, other) -> {
          Map<String, Double> traits = new LinkedHashMap<>();
          traits.put(
              present.reading().isFormat() ? "check of a FORMAT" : "check",
              other.score() - present.score());
          described.next().forEach(trait -> traits.merge(trait, 1.0, Double::sum));
          own.forEach(trait -> traits.merge(trait, -1.0, Double::sum));
          all.put(text, traits);
        });
    return all;
  }

  /** Keeps those of some texts that are as sound as the present reading, and gives that. */
  private Weighed weighInto(
      Map<String, Weighed> sound, Site site, int card, Collection<String> texts) {
    Evidence known = site.evidence;
    Weighed present = known.weigh(site.statement, known.readings().get(site.statement));
    for (String text : texts) {
      redrafted(statements.get(known.index(site.statement)), card, text)
          .map(draft -> known.read(site.statement, draft))
          .filter(reading -> isLike(reading, present.reading()))
          .map(reading -> known.weigh(site.statement, reading))
          .filter(other -> other.faults().stream().allMatch(fault -> isBearable(fault, present)))
          .ifPresent(other -> sound.put(text, other));
    }
    return present;
  }

  private Optional<Draft> redrafted(SourceStatement statement, int number, String text) {
    List<Card> cards =
        statement.cards().stream()
            .map(card -> card.number() == number ? card.withText(text) : card)
            .toList();
    List<SourceStatement> joined = FortranCompiler.join(cards, options, fault -> {});
    boolean labelled =
        text.chars().limit(LABEL).allMatch(c -> c == ' ' || Confusions.isDigit((char) c));
    return joined.size() == 1 && labelled
        ? Optional.of(Draft.of(passage(joined.get(0))))
        : Optional.empty();
  }

  private static boolean isLike(Candidate other, Candidate present) {
    return !other.isBroken() && (present.isBroken() || other.isFormat() == present.isFormat());
  }

  /** A name that is set for nothing may be waiting for a second slip to be mended. */
  private static boolean isBearable(Fault fault, Weighed present) {
    return fault.kind().compareTo(Fault.Kind.NEVER_SET) > 0 || present.has(fault);
  }
}
