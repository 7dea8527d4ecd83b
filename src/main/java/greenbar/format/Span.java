package greenbar.format;

import greenbar.number.Type;
import greenbar.number.Value;

/**
 * Where a data field lies in a record: from {@code start}, counted from 0, up to {@code end}.
 *
 * @param value what was written there, with the digits that the field leaves out
 */
public record Span(int start, int end, Field field, Type type, Value value) {}
