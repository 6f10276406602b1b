package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.cli.option.Converters;
import hems.cli.option.Misuse;
import hems.input.keys.Spelling;
import hems.output.files.OutputException;
import hems.scenario.origin.Diagnostic;
import hems.study.Failures;
import hems.study.batch.Release;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hems} command. */
@Command(
    name = "hems",
    description = "Plans a home's energy a day ahead, for the lowest bill.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    scope = ScopeType.INHERIT,
    optionListHeading = "%n",
    parameterListHeading = "%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {"  hems init home", "  hems solve home/scenario.yaml", "  hems solve --help"})
public final class Main {
  private static final String JSON = "--json";
  private static final List<Class<? extends Action>> COMMANDS =
      List.of(
          InitCommand.class,
          SolveCommand.class,
          BatchCommand.class,
          MergeCommand.class,
          ReplayCommand.class,
          CompareCommand.class,
          SimulateCommand.class,
          ValidateCommand.class,
          CheckCommand.class,
          SeriesCommand.class,
          FitCommand.class,
          ServeCommand.class,
          SchemaCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
    // These spare picocli the loading of classes that no option needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Console.system(), args));
  }

  static int run(Console console, String... args) {
    // A command line that cannot be parsed is answered in JSON too.
    console.answerInJson(List.of(args).contains(JSON));
    Exit exit;
    try {
      exit = execute(console, args);
    } catch (ParameterException e) {
      exit = console.fail(Exit.BAD_INPUT, List.of(Diagnostic.of(String.valueOf(e.getMessage()))));
      suggest(e, console);
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      console.messages().line("`" + command + " --help` shows the usage, with examples.");
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      exit = fail(console, e);
    }
    if (console.out().checkError()) {
      console.error(List.of(Diagnostic.of("standard output cannot be written; is the disk full?")));
      exit = Exit.lowest(Stream.of(exit, Exit.BAD_INPUT));
    }
    console.err().flush();
    return exit.code();
  }

  /** Picocli compares pairs of letters, by which `slove` is nearer to `serve` than to `solve`. */
  private static void suggest(ParameterException fault, Console console) {
    Optional<String> command =
        fault instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()
            ? unmatched.getUnmatched().stream()
                .findFirst()
                .flatMap(
                    typed ->
                        Spelling.nearest(typed, fault.getCommandLine().getSubcommands().keySet()))
            : Optional.empty();
    command.ifPresentOrElse(
        name -> console.messages().line("Did you mean: hems " + name + "?"),
        () -> UnmatchedArgumentException.printSuggestions(fault, console.err()));
  }

  private static Exit execute(Console console, String[] args) {
    CommandLine hems = commandLine(args.length == 0 ? "" : args[0]);
    hems.setOut(console.out());
    hems.setColorScheme(
        CommandLine.Help.defaultColorScheme(console.colourfulResults() ? Ansi.ON : Ansi.OFF));
    ParseResult parsed = hems.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return Exit.DONE;
    }
    if (!parsed.hasSubcommand()) {
      hems.usage(console.err());
      return Exit.BAD_INPUT;
    }
    CommandSpec command = parsed.subcommand().commandSpec();
    console.answerInJson(parsed.subcommand().matchedOptionValue(JSON, false));
    try {
      return ((Action) command.userObject()).run(console);
    } catch (Misuse e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /** Picocli is slow to load a command, so if {@code name} is one, the others are left out. */
  static CommandLine commandLine(String name) {
    List<Class<? extends Action>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(name))
            .toList();
    CommandSpec spec =
        CommandSpec.forAnnotatedObject(new Main()).version("hems " + Release.version());
    CommandLine hems = new CommandLine(spec);
    for (Class<? extends Action> type : named.isEmpty() ? COMMANDS : named) {
      CommandLine command = new CommandLine(type);
      if (Action.WithJson.class.isAssignableFrom(type)) {
        String help = "Print one JSON document, and nothing else, as the result.";
        command.getCommandSpec().addOption(OptionSpec.builder(JSON).description(help).build());
      }
      hems.addSubcommand(command);
    }
    Converters.register(hems);
    return hems.setExpandAtFiles(false).setUsageHelpLongOptionsMaxWidth(24);
  }

  private static Exit fail(Console console, Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return fail(console, failure.getCause());
    }
    if (System.getenv("HEMS_DEBUG") != null) {
      failure.printStackTrace(console.err());
    }
    return console.fail(
        Exit.of(failure),
        failure instanceof OutputException
            ? List.of(Diagnostic.of(String.valueOf(failure.getMessage())))
            : Failures.explain(failure));
  }
}
