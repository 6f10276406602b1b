package hems.cli.option;

import hems.plan.Case;
import hems.scenario.tariff.Feeder;
import hems.study.StudyOptions;
import hems.study.batch.Jobs;
import hems.study.street.Resident;
import hems.text.Lists;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a batch's runs the homes of one street. */
public final class FeederOptions {
  private static final String LIMIT = "--feeder-limit";

  @Option(names = "--feeder", description = "Add up the runs as the homes of one street.")
  private boolean feeder;

  @Option(
      names = LIMIT,
      paramLabel = "POWER",
      description = "Also plan the homes together, within this import and export. May be a series.")
  private @Nullable String limit;

  public boolean isStreet() {
    return feeder || limit != null;
  }

  /** Coordination starts from each home's own plan, so it needs that case. */
  public StudyOptions suited(StudyOptions options, ResumeOptions parts) {
    if (limit == null) {
      return options;
    }
    if (parts.shard().isPresent()) {
      throw new Misuse(
          LIMIT + " plans all homes together, so it takes no --shard; --feeder alone does");
    }
    if (options.sampling().isPresent()) {
      throw new Misuse(LIMIT + " plans for the day as it is written, so it takes no --samples");
    }
    return new StudyOptions(
        options.settings(),
        Lists.followedBy(options.cases(), List.of(Case.FULL_CONTROL)),
        options.solve());
  }

  /** Empty without a limit. It is read by the calendar of this home. */
  public Optional<Feeder> feeder(Jobs jobs, Resident first) {
    return Optional.ofNullable(limit)
        .map(yaml -> new Feeder(first.time(), jobs.outline(first.job()).powerLimit(LIMIT, yaml)));
  }
}
