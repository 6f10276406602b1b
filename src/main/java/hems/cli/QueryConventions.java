package hems.cli;

import hems.cli.console.Exit;
import hems.cli.option.Converters;
import hems.cli.option.Misuse;
import hems.cli.option.PlanOptions;
import hems.cli.option.PreviousOptions;
import hems.cli.option.ScenarioOptions;
import hems.input.fault.InputException;
import hems.scenario.origin.Diagnostic;
import hems.serve.work.SolveConventions;
import hems.study.StudyResult;
import hems.study.summary.SummaryRow;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/** Gives the service the options and the exit codes of {@code solve}. */
final class QueryConventions implements SolveConventions {
  /** Those of {@link SolveCommand}, but for its file and its folder. */
  private static final class Options {
    @Mixin private ScenarioOptions scenario;
    @Mixin private PlanOptions plan;
    @Mixin private PreviousOptions previous;
  }

  @Override
  public Asked parse(List<String> arguments) {
    Options options = new Options();
    CommandLine parser = new CommandLine(options).setExpandAtFiles(false);
    Converters.register(parser);
    try {
      parser.parseArgs(arguments.toArray(String[]::new));
      return new Asked(options.plan.with(options.scenario.settings()), options.previous.minGain());
    } catch (ParameterException | Misuse e) {
      throw new InputException(List.of(Diagnostic.of(String.valueOf(e.getMessage()))));
    }
  }

  @Override
  public int exitCode(StudyResult result) {
    return (result.hasFault()
            ? Exit.FAILED
            : Exit.lowest(SummaryRow.of(result).stream().map(Exit::of)))
        .code();
  }

  @Override
  public int exitCode(Throwable failure) {
    return Exit.of(failure).code();
  }
}
