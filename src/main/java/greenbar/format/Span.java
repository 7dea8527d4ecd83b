package greenbar.format;

/** Where a data field lies in a record: from {@code start}, counted from 0, up to {@code end}. */
public record Span(int start, int end, Field field) {}
