package greenbar.cli;

/** One of greenbar's commands, with its options already filled in by picocli. */
interface Subcommand {
  Exit run(Terminal terminal);
}
