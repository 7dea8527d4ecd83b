package greenbar.cli;

import picocli.CommandLine.Command;

@Command(name = "replay", mixinStandardHelpOptions = true)
final class ReplayCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    throw new Refusal(Exit.WRONG_CALL, "replay is not built yet");
  }
}
