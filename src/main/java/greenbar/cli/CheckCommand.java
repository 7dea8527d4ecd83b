package greenbar.cli;

import picocli.CommandLine.Command;

@Command(name = "check", mixinStandardHelpOptions = true)
final class CheckCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    throw new Refusal(Exit.WRONG_CALL, "check is not built yet");
  }
}
