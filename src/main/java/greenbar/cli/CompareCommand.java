package greenbar.cli;

import picocli.CommandLine.Command;

@Command(name = "compare", mixinStandardHelpOptions = true)
final class CompareCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    throw new Refusal(Exit.WRONG_CALL, "compare is not built yet");
  }
}
