package hems.input.device.appliance;

import hems.input.device.common.Activity;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.numeric.Epsilon;
import hems.scenario.Controllable;
import hems.scenario.Fill;
import hems.scenario.Run;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** An appliance that runs when it is full. */
final class FillKeys {
  /** Hassen (2010) reckons that one person fills a washer in so many days. */
  private static final double DAYS_A_PERSON_TAKES = 16;

  private static final Kind<Double> LOADS = Measure.SHARE.between(0, 20).kind();
  private static final Key<Double> INITIAL =
      Key.required("initial", LOADS, "how full it is when the plan starts");
  private static final Key<Double> PER_DAY =
      Key.optional("per_day", LOADS, "what is put in in a day; 100% is one load");
  private static final Key<Integer> PEOPLE =
      Key.optional(
          "people",
          Kinds.PEOPLE,
          "in place of `per_day`: each brings a load of laundry in 16 days");

  static final Key<Section> FILL =
      Key.optional(
          "fill",
          Form.of("fill", INITIAL, PER_DAY, PEOPLE, Activity.KEY).kind(),
          "its runs happen only once it is full, and once for each load");

  private FillKeys() {}

  static Controllable appliance(Section device, List<Run> offered) {
    Optional<Fill> fill =
        device.find(FILL).map(FillKeys::read).map(written -> carried(device, written));
    TimeGrid time = device.context().time();
    List<Run> runs = fill.map(level -> due(level, offered, time)).orElse(offered);
    return new Controllable(device.self().name(), runs, fill);
  }

  private static Fill carried(Section device, Fill written) {
    TimeGrid time = device.context().time();
    double toCome = time.hasBegun() ? written.perHour().at(0) * time.hours(0) : 0;
    return device
        .context()
        .past()
        .map(past -> past.fills().get(device.self().name()))
        .map(share -> new Fill(Math.max(0, share - toCome), written.perHour()))
        .orElse(written);
  }

  private static Fill read(Section fill) {
    double perDay =
        fill.oneOf(PER_DAY, PEOPLE).equals(PER_DAY)
            ? fill.get(PER_DAY)
            : fill.get(PEOPLE) / DAYS_A_PERSON_TAKES;
    return new Fill(fill.get(INITIAL), Activity.aboveBase(fill).map(level -> level * perDay / 24));
  }

  /** Each load takes the first window that has room for it once it is complete. */
  private static List<Run> due(Fill fill, List<Run> offered, TimeGrid time) {
    Series levels = fill.levels(List.of(), time);
    List<Run> runs = new ArrayList<>();
    int loads = 1;
    int earliest = 0;
    for (Run run :
        offered.stream().sorted(Comparator.comparingInt(each -> each.window().from())).toList()) {
      if (run.progress().isPresent()) {
        runs.add(run);
        earliest = run.profileKw(time).size();
      }
      Run fresh =
          new Run(
              run.key(),
              run.mode(),
              run.window(),
              run.pauses(),
              run.optional(),
              run.worth(),
              run.priority(),
              Optional.empty());
      int length = fresh.profileKw(time).size();
      if (run.progress().isPresent() && time.hasBegun()) {
        length = (int) time.slotsFor(run.mode().seconds());
      }
      for (int from = Math.max(earliest, run.window().from());
          from + length <= run.window().to();
          from++) {
        if ((from == 0 ? fill.initial() : levels.at(from - 1)) >= loads - Epsilon.FEASIBILITY
            && from >= earliest) {
          runs.add(fresh.within(new Span(from, run.window().to())));
          loads++;
          earliest = from + length;
        }
      }
    }
    return runs;
  }
}
