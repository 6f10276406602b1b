package hems.cli.option;

import hems.output.solve.ResultFolder;
import hems.study.batch.Shard;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that spread a sweep over several sittings or machines. */
public final class ResumeOptions {
  @Option(names = "--resume", description = "Skip runs that are finished and unchanged.")
  private boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only part I of N, from 1/N to N/N, for `hems merge` to join.")
  private @Nullable Shard shard;

  public boolean resume() {
    return resume;
  }

  public Optional<Shard> shard() {
    return Optional.ofNullable(shard);
  }

  public Shard part() {
    return shard().orElse(Shard.WHOLE);
  }

  /** Each shard gets a folder inside that of the whole. */
  public Path defaultFolder(String name) {
    Path whole = ResultFolder.byDefault(name);
    return shard()
        .map(part -> whole.resolve("shard-" + part.number() + "-of-" + part.count()))
        .orElse(whole);
  }
}
