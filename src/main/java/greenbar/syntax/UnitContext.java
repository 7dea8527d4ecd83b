package greenbar.syntax;

/** What the parsers of one program unit share. */
record UnitContext(Scope scope, Constants constants, Typing typing, Findings findings) {}
