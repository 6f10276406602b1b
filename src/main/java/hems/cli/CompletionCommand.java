package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.output.format.Content;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = "  source <(hems completion)")
final class CompletionCommand implements Action {
  @Override
  public Exit run(Console console) {
    console.print(Content.of(AutoComplete.bash("hems", Main.commandLine(""))));
    return Exit.DONE;
  }
}
