package hems.cli.option;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.output.batch.BatchOutput;
import hems.output.batch.JunitXml;
import hems.output.files.FileNames;
import hems.output.files.Staging;
import hems.study.expect.Expectation;
import hems.study.expect.ExpectationFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that hold a summary against expectations. */
public final class ExpectOptions {
  @Option(
      names = "--expect",
      paramLabel = "FILE",
      description = "A table of scenario, case, figure, min, max, source. May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write DIR/hems-junit.xml, which is JUnit XML, to this file.")
  private @Nullable Path junitFile;

  public List<Expectation> read(List<String> variedPaths) {
    if (junitFile != null) {
      Staging.requireWritable(junitFile.resolveSibling(""));
    }
    return files.stream()
        .flatMap(file -> ExpectationFile.read(file, variedPaths).stream())
        .toList();
  }

  /** Prints a batch whose files are saved, and gives its exit code. */
  public Exit report(BatchOutput batch, Console console) {
    return report(batch, Exit.DONE, console);
  }

  /** The same for a batch that has an outcome besides its rows. */
  public Exit report(BatchOutput batch, Exit own, Console console) {
    if (junitFile != null) {
      Staging.write(junitFile, new JunitXml(batch.checks()));
    }
    Exit ofChecks = batch.misses().isEmpty() ? Exit.DONE : Exit.FAILED;
    Exit exit = Exit.lowest(Stream.concat(Stream.of(ofChecks, own), batch.rows().map(Exit::of)));
    console.finish(exit, batch, batch::printOn);
    console.saved(batch.folder(), FileNames.INDEX);
    return exit;
  }
}
