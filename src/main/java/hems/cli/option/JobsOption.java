package hems.cli.option;

import hems.study.Workers;
import picocli.CommandLine.Option;

/** The option of commands that work on several cores. */
public final class JobsOption {
  @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time. Default: all cores.")
  private int threads = Workers.allCores().threads();

  public Workers workers() {
    return new Workers(Misuse.unlessAtLeast(1, "--jobs", threads));
  }
}
