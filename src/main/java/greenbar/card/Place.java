package greenbar.card;

/** A column of a card, counted from 1. */
public record Place(Card card, int column) {
  @Override
  public String toString() {
    return card.file() + ":" + card.number() + ":" + column;
  }
}
