package hems.study.state;

import hems.input.Outline;
import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.data.cell.Moment;
import hems.input.fault.InputException;
import hems.input.reading.Past;
import hems.input.reading.Reading;
import hems.plan.Case;
import hems.plan.Column;
import hems.scenario.Scenario;
import hems.scenario.Thermal;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import hems.scenario.random.Uncertainty;
import hems.scenario.tariff.Charge;
import hems.scenario.time.TimeGrid;
import hems.study.Setting;
import hems.study.replay.Carryover;
import hems.study.saved.SavedResults;
import hems.text.Durations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario that starts from the state in which earlier plans have left its house. */
public final class Continuation {
  private final ScenarioReader reader;
  private final Source source;
  private final List<Setting> settings;
  private final Outline outline;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /**
   * The scenario with its state, what is known of the past, and the settings that repeat the
   * reading.
   */
  record Resumed(Reading reading, HouseRecord house, List<Setting> settings) {}

  /**
   * The time is settled once, since the scenario is read more than once and may be audited later.
   */
  Continuation(ScenarioReader reader, Source source, List<Setting> given) {
    this.reader = reader;
    this.source = source;
    outline = reader.outline(source, Setting.overrides(given));
    String now =
        DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
            outline.now().truncatedTo(ChronoUnit.SECONDS));
    settings =
        Stream.concat(given.stream().filter(each -> !each.isNow()), Stream.of(Setting.now(now)))
            .toList();
  }

  /** The scenario of a stored result, with its state if it went on from an earlier one. */
  public static Reading ofResult(
      Path folder, ScenarioReader reader, Source source, List<Setting> settings) {
    return EarlierResult.storedIn(folder)
        .map(house -> new Continuation(reader, source, settings).read(house).reading())
        .orElseGet(() -> reader.read(source, Setting.overrides(settings)));
  }

  /** Goes on from the result in a folder. */
  Resumed after(Path folder, List<Case> cases) {
    TimeGrid time = outline.time();
    EarlierResult earlier = new EarlierResult(folder);
    HouseRecord house = earlier.house(cases, time.slotSeconds());
    long laterSeconds = earlier.secondsUntil(house, time);
    Origin where = Origin.of(folder.toString(), 0);
    long gap = laterSeconds - house.devices().to() * house.devices().slotSeconds();
    if (gap > 0) {
      warnings.add(
          new Diagnostic(
              where,
              "this plan ended %s before the new one starts; its last levels and temperatures are taken, so give measured ones with --set"
                  .formatted(Durations.exact(gap))));
    }
    List<String> known = DevicesSoFar.names(house.devices());
    if (!known.isEmpty() && known.stream().noneMatch(name -> outline.has("devices." + name))) {
      throw new InputException(
          where,
          "this is the result of another house: the scenario has none of its devices (%s)"
              .formatted(String.join(", ", known)));
    }
    if (!Files.exists(folder.resolve(EarlierResult.STATE_FILE))) {
      house = withFirstTemperatures(house, -laterSeconds).begunBy(goneSeconds(folder, house));
    }
    return read(house.seenFrom(time, laterSeconds, !outline.countedCharges().isEmpty()));
  }

  /** Of a first plan's first slot. A result that found it begun has both settings. */
  private static long goneSeconds(Path folder, HouseRecord house) {
    List<Setting> saved = new SavedResults(folder).settings();
    return saved.stream()
        .filter(each -> each.isNow() && saved.contains(Setting.START_NOW))
        .flatMap(each -> Moment.parse(each.value()).stream())
        .mapToLong(now -> Math.max(0, now.second()) / 60 * 60L % house.devices().slotSeconds())
        .findFirst()
        .orElse(0);
  }

  /**
   * A floor's temperature is worked out from the weather at the plan's start, and counts in what
   * the room must end with. So that this stays the same, it is taken as it was for the first plan.
   */
  private HouseRecord withFirstTemperatures(HouseRecord house, long firstSecond) {
    String floor = "." + Column.FLOOR_TEMPERATURE_C.label();
    if (house.devices().numbers().keySet().stream().noneMatch(name -> name.endsWith(floor))) {
      return house;
    }
    List<Measurement> found = new ArrayList<>(house.measurements());
    for (Thermal room :
        asFirstRead(house, firstSecond, house.endSecond())
            .map(first -> first.devices(Thermal.class))
            .orElse(List.of())) {
      for (int mass = 1; mass < room.masses().size(); mass++) {
        found.add(
            new Measurement(
                Carryover.temperatureKey(room, mass),
                room.masses().get(mass).initialC() + " °C",
                0,
                true));
      }
    }
    return house.with(found);
  }

  /**
   * The scenario over the whole of a horizon that is being finished; empty if this plan has a new
   * end.
   */
  Optional<Scenario> wholeHorizon(HouseRecord house) {
    return house.sameEndSecond() < 0
        ? asFirstRead(house, house.sameEndSecond(), house.endSecond() - house.sameEndSecond())
        : Optional.empty();
  }

  /** With the first plan's state, for a stretch that begins before this plan. */
  private Optional<Scenario> asFirstRead(HouseRecord house, long fromSecond, long seconds) {
    ZonedDateTime start = outline.time().start().plusSeconds(fromSecond);
    List<Setting> then = new ArrayList<>(requests());
    stillThere(house.measurements())
        .filter(Measurement::isFirst)
        .map(Measurement::setting)
        .forEach(then::add);
    then.add(new Setting("start", start.toLocalTime().toString()));
    then.add(new Setting("horizon", Duration.ofSeconds(seconds).toMinutes() + " min"));
    if (outline.time().dated()) {
      then.add(Setting.date(start.toLocalDate().toString()));
    }
    return attempt(() -> reader.read(source, Setting.overrides(then)).scenario());
  }

  private Resumed read(HouseRecord earlier) {
    HouseRecord house = earlier.with(withNew(earlier.measurements()));
    List<Measurement> latest =
        house.measurements().stream()
            .filter(each -> house.measuredAt(each.subject()).equals(OptionalLong.of(each.second())))
            .toList();

    Overrides all =
        Setting.overrides(
            Stream.concat(settings.stream(), latest.stream().map(Measurement::setting)).toList());
    Past past = DevicesSoFar.past(house);
    Reading written = reader.read(source, all, past);
    DevicesSoFar devices = new DevicesSoFar(house, targets(house, past).orElse(written.scenario()));
    List<Charge> charges =
        new MeterSoFar(reader.outline(source, all), house, written.scenario()).charges();
    UnaryOperator<Scenario> resume =
        day -> day.withDevices(devices.of(day)).withGrid(day.grid().withCharges(charges));
    Uncertainty days = written.uncertainty();
    Scenario scenario = resume.apply(written.scenario());
    List<Diagnostic> notices =
        Stream.concat(
                written.warnings().stream().filter(warning -> !isAboutAnOldState(warning, house)),
                warnings.stream())
            .toList();
    Uncertainty resumed =
        new Uncertainty(scenario, days.series(), days.uses(), days.withSeries().andThen(resume));
    return new Resumed(
        new Reading(scenario, notices, written.files(), written.series(), resumed),
        house,
        settings);
  }

  private static boolean isAboutAnOldState(Diagnostic warning, HouseRecord house) {
    return Measurement.of(new Setting(warning.origin().key(), ""), false)
        .filter(state -> house.statedAt(state.subject()) < house.goneSeconds())
        .isPresent();
  }

  /** Of each subject the last measurement is kept, and the first where it sets a target. */
  private List<Measurement> withNew(List<Measurement> earlier) {
    List<Measurement> now =
        settings.stream()
            .flatMap(setting -> Measurement.in(setting, false))
            .map(each -> each.seenFrom(-outline.time().goneSeconds()))
            .toList();
    Set<String> measured = now.stream().map(Measurement::subject).collect(Collectors.toSet());
    return Stream.concat(
            stillThere(earlier)
                .filter(
                    each ->
                        !measured.contains(each.subject())
                            || (each.isFirst() && each.setsATarget())),
            now.stream())
        .toList();
  }

  private Stream<Measurement> stillThere(List<Measurement> measurements) {
    return measurements.stream().filter(each -> outline.has(each.holder()));
  }

  /** The settings that say nothing of the state. */
  private List<Setting> requests() {
    return settings.stream().filter(each -> Measurement.of(each, false).isEmpty()).toList();
  }

  /**
   * The scenario with the first plan's levels and temperatures; empty if no others were measured.
   */
  private Optional<Scenario> targets(HouseRecord house, Past past) {
    if (house.measurements().stream().noneMatch(each -> each.setsATarget() && !each.isFirst())) {
      return Optional.empty();
    }
    // A state that neither the file nor the first plan gives is taken as it was measured.
    Outline unmeasured = reader.outline(source, Setting.overrides(requests()));
    Set<String> first =
        house.measurements().stream()
            .filter(Measurement::isFirst)
            .map(Measurement::subject)
            .collect(Collectors.toSet());
    Stream<Setting> kept =
        house.measurements().stream()
            .filter(
                each ->
                    each.isFirst()
                        || !each.setsATarget()
                        || !(first.contains(each.subject())
                            || unmeasured.has(each.path())
                            || isOfALayer(each)))
            .map(Measurement::setting);
    return attempt(
        () ->
            reader
                .read(
                    source,
                    Setting.overrides(Stream.concat(requests().stream(), kept).toList()),
                    past)
                .scenario());
  }

  private static boolean isOfALayer(Measurement measurement) {
    return measurement.holder().matches("devices\\..+\\.(floor|water)");
  }

  /** Empty if the scenario cannot be read that way, as when its data no longer reach back. */
  private static <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
