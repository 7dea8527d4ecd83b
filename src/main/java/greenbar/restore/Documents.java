package greenbar.restore;

import greenbar.card.DeckFile;
import greenbar.card.TextFile;
import greenbar.restore.scan.Language;
import greenbar.restore.scan.ScanLine;
import greenbar.restore.scan.Scans;
import greenbar.restore.transcript.Columns;
import greenbar.restore.transcript.Entry;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A listing laid out as cards, its data cards if they are apart, and its printout if it has one.
 */
public record Documents(
    List<Entry> listing, Optional<List<Entry>> data, Optional<List<Entry>> printout) {

  /**
   * Reads files of text, page images or PDFs.
   *
   * @param progress is told of each page
   * @throws greenbar.card.UnreadableDeckException for one that cannot be read, or is too large
   */
  public static Documents read(
      List<Path> listing, Optional<Path> data, List<Path> printout, Consumer<String> progress) {
    Consumer<String> page = name -> progress.accept("reading " + name);
    Optional<List<Entry>> cards = data.map(path -> whole(Scans.typed(DeckFile.open(path))));
    List<ScanLine> source = Scans.read(listing, DeckFile::open, Language.FORTRAN, page);
    List<ScanLine> results = Scans.read(printout, TextFile::open, Language.RESULTS, page);
    return new Documents(
        Columns.of(source),
        cards,
        printout.isEmpty() ? Optional.empty() : Optional.of(whole(results)));
  }

  static List<Entry> whole(List<ScanLine> lines) {
    return lines.stream().map(Entry::whole).toList();
  }

  Documents map(UnaryOperator<Entry> change) {
    UnaryOperator<List<Entry>> each = entries -> entries.stream().map(change).toList();
    return new Documents(each.apply(listing), data.map(each), printout.map(each));
  }
}
