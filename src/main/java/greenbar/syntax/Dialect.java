package greenbar.syntax;

import java.util.Set;

/**
 * What one compiler accepts.
 *
 * @param compiler its name, for messages
 * @param lowerCase whether text keeps its case; a punched card has only capitals
 */
public record Dialect(String compiler, Set<Rule> rules, boolean lowerCase) {
  boolean enforces(Rule rule) {
    return rule == Rule.STANDARD || rules.contains(rule);
  }
}
