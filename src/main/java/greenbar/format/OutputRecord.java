package greenbar.format;

import java.util.List;

/** One line or card as written, with a span for each data field in the order of writing. */
public record OutputRecord(String text, List<Span> spans) {}
