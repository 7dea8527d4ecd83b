package greenbar.restore.search;

/** A change that was made to a card for the printout's sake: the text before it, and its price. */
record Fitting(String before, double price) {
  Fitting then(Fitting later) {
    return new Fitting(before, price + later.price);
  }
}
