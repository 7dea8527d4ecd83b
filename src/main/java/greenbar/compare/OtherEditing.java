package greenbar.compare;

import greenbar.format.Span;
import greenbar.machine.Line;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a run would have printed had it rounded where it cuts, or cut where it rounds. The job is
 * run again to find out, and only if the question comes up.
 */
final class OtherEditing implements AutoCloseable {
  /** Lines that were run together are asked about more than once, and not quite in order. */
  private static final int REMEMBERED = 32;

  private final Runner runner;
  private final TreeMap<Long, Line> recent = new TreeMap<>();
  private Feed<Line, Side> lines;

  OtherEditing(Runner runner) {
    this.runner = runner;
  }

  /** Whether the item, which is in this job's record of that number, comes out as a number. */
  boolean gives(Item item, long record, BigDecimal number) {
    lines = lines == null ? runner.withOtherEditing().lines() : lines;
    while (lines.taken() < record && lines.peek(0) != null) {
      recent.put(lines.taken() + 1, lines.take());
      if (recent.size() > REMEMBERED) {
        recent.pollFirstEntry();
      }
    }
    Line line = recent.get(record);
    if (line == null
        || !line.origin().equals(item.origin())
        || line.fields().size() < item.field()) {
      return false;
    }
    Span span = line.fields().get(item.field() - 1);
    Optional<BigDecimal> other =
        Numerals.parse(Difference.Piece.of(line.text(), span.start(), span.end()).text());
    return other.isPresent() && other.get().compareTo(number) == 0;
  }

  @Override
  public void close() {
    if (lines != null) {
      lines.close();
    }
  }
}
