package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Destination;
import hems.cli.console.Exit;
import hems.cli.option.ExpectOptions;
import hems.cli.option.Misuse;
import hems.output.batch.BatchOutput;
import hems.output.store.ResultKind;
import hems.output.store.ShardMerge;
import hems.output.street.FeederFiles;
import hems.scenario.origin.Diagnostic;
import hems.study.batch.JobResult;
import hems.study.compare.Interest;
import hems.study.expect.Expectation;
import hems.study.street.Street;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join the shards of a batch or a comparison.",
    footer = "  hems merge results/year/shard-* --out results/year")
final class MergeCommand implements Action.WithJson {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folder of each shard.")
  private List<Path> shards;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where the whole goes.")
  private Path out;

  @Option(names = "--feeder", description = "Fail unless the shards are those of a street.")
  private boolean feeder;

  @Mixin private ExpectOptions expectOptions;

  @Override
  public Exit run(Console console) {
    Path target = out.toAbsolutePath().normalize();
    if (shards.stream().anyMatch(shard -> shard.toAbsolutePath().normalize().equals(target))) {
      Diagnostic overwrites =
          Diagnostic.of(out + " holds a shard; --out needs a folder of its own");
      return console.fail(Exit.BAD_INPUT, List.of(overwrites));
    }
    ShardMerge merge = new ShardMerge(shards);
    if (!merge.problems().isEmpty()) {
      return console.fail(Exit.BAD_INPUT, merge.problems());
    }
    List<Expectation> expectations = expectOptions.read(merge.variedPaths());
    List<JobResult> results = merge.results();
    Optional<Street> street = Street.of(results, Optional.empty());
    if (street.isPresent()) {
      FeederFiles.requireRoomIn(out);
    } else if (feeder) {
      throw new Misuse("these shards hold no homes' loads; run each with --feeder");
    }
    BatchOutput output =
        BatchOutput.of(out, merge.variedPaths(), results, expectations).with(street);
    if (merge.interest().isPresent()) {
      if (!expectations.isEmpty()) {
        throw new Misuse("--expect is for a batch, but these are the shards of a comparison");
      }
      Destination.prepare(out, ResultKind.COMPARISON, console);
      return CompareCommand.rank(output, new Interest(merge.interest().getAsDouble()), console);
    }
    Destination.prepare(out, ResultKind.BATCH, console);
    merge.save(output);
    return expectOptions.report(output, console);
  }
}
