package greenbar.replay;

import greenbar.network.Assignment;
import greenbar.network.Link;
import greenbar.network.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One thing that a slip's explanation asserts, in a form that a replay can refute. */
public sealed interface Claim {
  /**
   * What a claim is held against: the example, its deck's last line, and the port's answer.
   *
   * @param trials the runs of {@link WrongCard#trials}, by the text of the deck
   */
  record Evidence(
      Example example, IterationLine last, Assignment port, Map<String, DeckRun> trials) {}

  boolean holds(Evidence evidence);

  /** Reads {@code KIND PRINTED means MEANT}, or {@code split JUNCTION is RIGHT/ALL}. */
  static Claim parse(String text) {
    String kind = text.substring(0, text.indexOf(' '));
    String verb = kind.equals("split") ? " is " : " means ";
    String subject = text.substring(kind.length() + 1, text.indexOf(verb));
    String object = text.substring(text.indexOf(verb) + verb.length());
    return switch (kind) {
      case "figure" -> new Misprint(Figure.parse(subject), Figure.parse(object));
      case "split" -> new Split(Junction.parse(subject), number(object, 0), number(object, 1));
      case "card" -> new WrongCard(subject, object);
      case "link" ->
          new MisplacedLink(
              labelOf(subject), Junction.parse(object), number(subject, 0), number(subject, 1));
      case "supply" ->
          new MisplacedSupply(labelOf(subject), Junction.parse(object), number(subject, 0));
      default -> throw new IllegalArgumentException("no claim is of the kind " + kind);
    };
  }

  private static Junction labelOf(String text) {
    return Junction.parse(text.substring(0, text.indexOf('=')));
  }

  private static double number(String text, int index) {
    return new BigDecimal(text.substring(text.indexOf('=') + 1).split("/", 0)[index]).doubleValue();
  }

  /** A result is wrong as printed, and right once its label or one digit is mended. */
  record Misprint(Figure printed, Figure meant) implements Claim {
    @Override
    public boolean holds(Evidence evidence) {
      boolean isPrinted = false;
      for (Figure figure : evidence.example().results()) {
        isPrinted |= figure.is(printed);
      }
      return isPrinted
          && printed.isOneSlipFrom(meant)
          && !printed.stands(evidence.last().percentAt(printed.junction()))
          && meant.stands(evidence.last().percentAt(meant.junction()));
    }
  }

  /** So many vehicles leave a node and so many go right, and the deck printed that ratio. */
  record Split(Junction at, double right, double all) implements Claim {
    @Override
    public boolean holds(Evidence evidence) {
      double goRight = evidence.port().horizontal(at.flow(), at.n(), at.m());
      double turn = evidence.port().vertical(at.flow(), at.n(), at.m());
      BigDecimal replayed = evidence.last().percentAt(at);
      return goRight == right
          && goRight + turn == all
          && replayed.compareTo(Decimals.cut(100 * right / all, replayed.scale())) == 0;
    }
  }

  /** The deck has the restored text, and a run with the report's text ends somewhere else. */
  record WrongCard(String printed, String restored) implements Claim {
    @Override
    public boolean holds(Evidence evidence) {
      DeckRun trial = evidence.trials().get(applyTo(evidence.example()).deck());
      return evidence.example().deck().contains(restored)
          && (trial.trouble().isPresent() || !trial.last().hasSharesOf(evidence.last()));
    }

    private Example applyTo(Example example) {
      return example.withDeck(example.deck().replace(restored, printed));
    }

    /** The example with each of the report's wrong cards in turn. */
    static List<Example> trials(Example example) {
      List<Example> trials = new ArrayList<>();
      for (Slip slip : example.slips()) {
        for (Claim claim : slip.claims()) {
          if (claim instanceof WrongCard card) {
            trials.add(card.applyTo(example));
          }
        }
      }
      return trials;
    }
  }

  /** A horizontal link's coefficients stand under another node's label. */
  record MisplacedLink(Junction printed, Junction meant, double k1, double k2) implements Claim {
    @Override
    public boolean holds(Evidence evidence) {
      return isAt(meant, evidence.port().network()) && !isAt(printed, evidence.port().network());
    }

    private boolean isAt(Junction node, Network network) {
      Optional<Link> link = network.horizontal(node.n(), node.m());
      return link.isPresent() && link.get().k1() == k1 && link.get().k2() == k2;
    }
  }

  /** A volume that enters stands under another node's label. */
  record MisplacedSupply(Junction printed, Junction meant, double volume) implements Claim {
    @Override
    public boolean holds(Evidence evidence) {
      Network network = evidence.port().network();
      return network.supply(meant.flow(), meant.n(), meant.m()) == volume
          && network.supply(printed.flow(), printed.n(), printed.m()) == 0;
    }
  }
}
