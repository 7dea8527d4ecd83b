package greenbar.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    mixinStandardHelpOptions = true,
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = {"", "Example:", "  source <(greenbar completion)"})
final class CompletionCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    terminal.print(AutoComplete.bash("greenbar", Main.commandLine()));
    return Exit.DONE;
  }
}
