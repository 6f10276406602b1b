package hems.output.replay;

import hems.output.solve.Headline;
import hems.plan.Case;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.study.replay.Forecast;
import hems.study.replay.ReplayOptions;
import hems.text.Durations;
import hems.text.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * What the case with the most control won or lost against the rules, in words.
 *
 * @param saving its sentences; none if nothing was planned
 * @param forecast the label of the one that the plans were made on
 * @param remedies what to try; none unless the case lost
 * @param hasBase whether a saving can be given as a percentage
 */
public record ReplayVerdict(
    List<String> saving, String forecast, List<String> remedies, boolean hasBase) {
  static final String LOST = "Planning lost to the rules here. What to try";

  private static final Duration OFTEN = Duration.ofHours(1);

  static ReplayVerdict of(StudyResult lived, ReplayOptions options) {
    StudyResult total = lived.billed();
    CaseResult.Audited most = total.audited().get(total.audited().size() - 1);
    Headline headline = Headline.of(total, most);
    List<String> saving =
        most.planCase() == Case.UNCONTROLLED
            ? List.of()
            : Lists.followedBy(
                headline.sentence(most.planCase()), headline.reckoning().stream().toList());
    return new ReplayVerdict(
        saving,
        options.forecast().label(),
        headline.costsMore() ? remedies(total.scenario(), options) : List.of(),
        headline.hasBase());
  }

  /** The forecast of this label, as the object of "made on". */
  public static String forecastInWords(String label) {
    String meaning =
        switch (label) {
          case "persistence" -> "each day like the day before";
          case "average" -> "the mean of the last " + Forecast.AVERAGE.days() + " days";
          case "history" -> "the spread of the last " + Forecast.HISTORY.days() + " days";
          case "perfect" -> "the weather and use that really came";
          default -> "";
        };
    return meaning.isEmpty()
        ? "the forecasts in " + label
        : "the " + label + " forecast (" + meaning + ")";
  }

  /** Empty if nothing was planned. */
  String basis() {
    return saving.isEmpty() ? "" : "Plans were made on " + forecastInWords(forecast) + ".";
  }

  /** Only what this replay has not tried. */
  private static List<String> remedies(Scenario scenario, ReplayOptions options) {
    List<String> remedies = new ArrayList<>();
    scenario.devices(Storage.class).stream()
        .filter(store -> !store.isVehicle() && !scenario.adaptiveBatteries().contains(store))
        .forEach(
            battery ->
                remedies.add(
                    "Let %s follow the meter (control: adaptive): --set %s.control=adaptive"
                        .formatted(battery.name(), battery.key())));
    if (!List.of(Forecast.HISTORY, Forecast.PERFECT).contains(options.forecast())) {
      remedies.add("Expect the past weeks rather than one guess: --forecast history");
    }
    long oftenSeconds = scenario.time().slotsFor(OFTEN.toSeconds()) * scenario.time().slotSeconds();
    if (options.interval().toSeconds() > oftenSeconds) {
      remedies.add("Plan more often: --replan " + Durations.exact(oftenSeconds).replace(" ", ""));
    }
    if (remedies.isEmpty()) {
      remedies.add(
          "Keep the rules, unless --forecast perfect --prices-at start shows that there is more to gain");
    }
    return remedies;
  }
}
