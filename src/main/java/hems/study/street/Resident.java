package hems.study.street;

import hems.input.fault.InputException;
import hems.scenario.Scenario;
import hems.scenario.origin.Diagnostic;
import hems.scenario.time.TimeGrid;
import hems.study.Workers;
import hems.study.batch.Job;
import hems.study.batch.Jobs;
import hems.study.batch.Shard;
import hems.text.Decimals;
import hems.text.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the homes of a street must have in common for their powers and costs to be added. */
public record Resident(Job job, TimeGrid time, String currency) {
  /**
   * The first home of the batch that can be read. Fails before anything is planned if a home of
   * this shard differs from it.
   */
  public static Optional<Resident> survey(Jobs jobs, Shard shard, Workers workers) {
    Optional<Resident> first =
        jobs.in(Shard.WHOLE).stream()
            .map(job -> read(jobs, job))
            .flatMap(Optional::stream)
            .findFirst();
    List<Optional<Resident>> own = workers.map(jobs.in(shard), job -> read(jobs, job));
    requireAlike(Stream.concat(Stream.of(first), own.stream()).flatMap(Optional::stream).toList());
    return first;
  }

  static void requireAlike(List<Resident> homes) {
    requireOne(
        homes,
        Resident::slots,
        home -> home.describeSlots(),
        "the homes of a street need the same slots",
        "; give all one date, start, step and horizon, as with --set step=15min");
    requireOne(
        homes.stream().filter(home -> !home.currency.isEmpty()).toList(),
        home -> home.currency.toUpperCase(Locale.ROOT).replace("€", "EUR").replace("£", "GBP"),
        home -> "its costs in " + home.currency,
        "the homes of a street need one currency",
        "");
  }

  private static void requireOne(
      List<Resident> homes,
      Function<Resident, Object> trait,
      Function<Resident, String> words,
      String rule,
      String advice) {
    List<List<Resident>> kinds = Lists.grouped(homes, trait);
    if (kinds.size() > 1) {
      List<String> found =
          kinds.stream()
              .map(
                  alike -> {
                    long others = alike.stream().map(Resident::job).distinct().count() - 1;
                    return alike.get(0).job.title()
                        + (others == 0 ? " has " : " and " + others + " more have ")
                        + words.apply(alike.get(0));
                  })
              .toList();
      throw new InputException(
          List.of(
              Diagnostic.of(rule + ", but " + String.join("; ", Lists.atMost(3, found)) + advice)));
    }
  }

  private static Optional<Resident> read(Jobs jobs, Job job) {
    try {
      Scenario scenario = jobs.read(job).reading().scenario();
      return Optional.of(new Resident(job, scenario.time(), scenario.currency()));
    } catch (InputException reportedByItsRun) {
      return Optional.empty();
    }
  }

  /** The zone in which the same moments are written does not matter. */
  private Object slots() {
    return List.of(time.start().toInstant(), time.step(), time.slots(), time.dated());
  }

  private String describeSlots() {
    return "%s slots of %s min from %s%s"
        .formatted(
            time.slots(),
            Decimals.atMost(time.slotSeconds() / 60.0, 2),
            time.stamp(0),
            time.dated() ? "" : " without a date");
  }
}
