package hems.serve.desk;

import hems.input.Amendments;
import hems.input.Outline;
import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.fault.InputException;
import hems.input.keys.ListPeriod;
import hems.plan.Case;
import hems.scenario.origin.Diagnostic;
import hems.scenario.time.TimeGrid;
import hems.serve.store.Database;
import hems.serve.store.HomeStore;
import hems.serve.store.Inputs;
import hems.serve.store.PlanStore;
import hems.serve.store.StoredHome;
import hems.serve.store.StoredPlan;
import hems.serve.work.Bundle;
import hems.serve.work.Conclusion;
import hems.serve.work.WorkOrder;
import hems.serve.work.Workshop;
import hems.study.Setting;
import hems.study.state.Replanning;
import hems.text.Lists;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps homes and plans them again. What is measured counts for the next plan, which hands it on.
 * Every other setting amends the scenario.
 */
public final class HomeDesk {
  private static final String TIMEZONE = "timezone";
  private static final List<String> FROM_NOW = List.of("--date=today", "--set=start=now");
  private static final List<String> NOT_OF_A_STATE = List.of("date", "start", TIMEZONE);

  /**
   * Between two attempts to renew a plan. It is also the most that a joined measurement is late.
   */
  private static final Duration PAUSE = Duration.ofMinutes(5);

  private final Database database;
  private final HomeStore homes;
  private final PlanStore plans;
  private final Inputs inputs;
  private final PlanDesk desk;
  private final Workshop workshop;
  private final Dispatcher dispatcher;
  private final ServiceLimits limits;
  private final Clock clock;

  public HomeDesk(
      Database database,
      PlanDesk desk,
      Workshop workshop,
      Dispatcher dispatcher,
      ServiceLimits limits,
      Clock clock) {
    this.database = database;
    this.homes = new HomeStore(database);
    this.plans = new PlanStore(database);
    this.inputs = new Inputs(database);
    this.desk = desk;
    this.workshop = workshop;
    this.dispatcher = dispatcher;
    this.limits = limits;
    this.clock = clock;
  }

  /**
   * Keeps a scenario. A home of that name goes on from its last plan, if that fits the scenario.
   */
  public StoredPlan put(long owner, String name, Submission sent) {
    List<Setting> settings = desk.checkOptions(sent.arguments()).settings();
    synchronized (desk.counterOf(owner)) {
      if (homes.find(owner, name).isEmpty() && homes.of(owner).size() >= limits.homesPerUser()) {
        throw new Refusal(
            Refusal.Reason.TOO_MANY,
            "you have %d homes, which is the limit".formatted(limits.homesPerUser()));
      }
      requireRoom(owner, name);
      List<Diagnostic> notes = new ArrayList<>();
      StoredHome home = new StoredHome(owner, name, 0, setUp(sent, settings, notes));
      WorkOrder order = order(home, home.time(clock), settings).withWarnings(notes);
      Optional<Bundle> previous = previous(home);
      Workshop.Checked checked;
      try {
        checked = workshop.check(new Workshop.Task(order, sent.files(), previous));
      } catch (InputException e) {
        if (previous.isEmpty()) {
          throw e;
        }
        notes.add(
            Diagnostic.of(
                "the home starts afresh, since it cannot go on from its last plan: "
                    + e.getMessage()));
        order = order.withWarnings(notes);
        checked = workshop.check(new Workshop.Task(order, sent.files(), Optional.empty()));
        plans.deleteAllOf(owner, name);
        dispatcher.dropDeleted();
      }

      return queue(home, Optional.of(sent.files()), order, checked, false);
    }
  }

  /**
   * Takes what was measured or has changed, and plans again. A state that cannot be read changes
   * nothing, but is remembered as the reason why the plan is old.
   *
   * @param files new data files, and those that replace others
   */
  public StoredPlan report(long owner, String name, List<Setting> state, Bundle files) {
    synchronized (desk.counterOf(owner)) {
      StoredHome home = find(owner, name);
      requireRoom(owner, name);
      try {
        return planAgain(home, state, files);
      } catch (InputException e) {
        homes.save(home.refusing(e.problems()));
        throw e;
      }
    }
  }

  public StoredHome find(long owner, String name) {
    return homes.find(owner, name).orElseThrow(() -> Refusal.missing("home", name));
  }

  public List<StoredHome> list(long owner) {
    return homes.of(owner);
  }

  public void delete(long owner, String name) {
    synchronized (desk.counterOf(owner)) {
      homes.delete(find(owner, name));
    }
    dispatcher.dropDeleted();
  }

  /** At the time given, or else by the home's clock. */
  public HomeStatus status(StoredHome home, Optional<String> now) {
    Instant time = now.map(text -> moment(home, text)).orElseGet(() -> home.time(clock));
    return database.transaction(
        () -> {
          List<Diagnostic> refusal = home.setup().refusal();
          Optional<Conclusion> failure =
              refusal.isEmpty()
                  ? latest(home, PlanStore.Among.ENDED)
                      .filter(last -> last.until().isEmpty())
                      .map(StoredPlan::conclusion)
                  : Optional.of(workshop.failed(new InputException(refusal)).conclusion());
          return new HomeStatus(
              home,
              time,
              latest(home, PlanStore.Among.WITH_A_TIMETABLE),
              failure,
              plans.unfinished(home.owner(), home.name()) > 0);
        });
  }

  /** Queues a plan for each home whose own is about to run out. */
  public void renew() {
    for (StoredHome listed : homes.inUse()) {
      if (isDue(listed)) {
        synchronized (desk.counterOf(listed.owner())) {
          homes.find(listed.owner(), listed.name()).filter(this::isDue).ifPresent(this::renew);
        }
      }
    }
  }

  private boolean isDue(StoredHome home) {
    HomeStatus status = status(home, Optional.empty());
    return !status.isPlanning()
        && status.isAboutToRunOut()
        && latest(home, PlanStore.Among.ALL)
            .filter(last -> isRecent(last, status.time()))
            .isEmpty();
  }

  private void renew(StoredHome home) {
    Instant time = home.time(clock);
    String name = latest(home, PlanStore.Among.ALL).map(StoredPlan::name).orElse(home.name());
    queue(
        home.planned(time, home.setup().amendments()),
        Optional.empty(),
        order(home, time, List.of()),
        new Workshop.Checked(name, List.of()),
        false);
  }

  /**
   * The scenario as it is written says which zone it is in, and which time its plain lists cover.
   */
  private StoredHome.Setup setUp(Submission sent, List<Setting> settings, List<Diagnostic> notes) {
    Outline written =
        workshop.outline(
            new WorkOrder(sent.scenario(), sent.arguments(), clock.millis(), Amendments.NONE, ""),
            sent.files());
    ZonedDateTime now = written.now();
    ZoneId zone = now.getZone();
    TimeGrid time = written.time();
    LocalDate day = (time.dated() ? time.start() : now).toLocalDate();
    ZonedDateTime start =
        time.dated() && written.has(TIMEZONE)
            ? time.start()
            : day.atTime(time.start().toLocalTime()).atZone(zone);
    ListPeriod period = new ListPeriod(start.toEpochSecond(), ListPeriod.of(time).seconds());
    Amendments amendments = new Amendments(period, List.of());
    if (!written.has(TIMEZONE)) {
      notes.add(
          Diagnostic.of("the scenario names no `timezone`, so the home is taken to be in " + zone));
      amendments = amendments.with(TIMEZONE, zone.getId(), period);
    }
    for (Setting setting : settings) {
      amendments =
          setting.isNow() ? amendments : amendments.with(setting.path(), setting.value(), period);
    }
    List<String> options =
        sent.arguments().stream().filter(each -> !each.matches("(?s)--(set|date|now)=.*")).toList();
    boolean namesACase = options.stream().anyMatch(each -> each.startsWith("--case="));
    return new StoredHome.Setup(
        sent.scenario(),
        namesACase ? options : Lists.followedBy("--case=" + Case.FULL_CONTROL.label(), options),
        amendments,
        zone.getId(),
        settings.stream().anyMatch(Setting::isNow) ? now.toInstant().toEpochMilli() : null,
        List.of());
  }

  private StoredPlan planAgain(StoredHome home, List<Setting> state, Bundle files) {
    Instant time = timeOf(home, state);
    Bundle all =
        inputs
            .find(home.input())
            .orElseThrow(() -> Refusal.missing("home", home.name()))
            .with(files);
    if (all.bytes() > limits.bodyBytes() || all.names().size() > ServiceLimits.FILES) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "the home's files would be more than one request may hold; put it again without the old ones");
    }
    StoredHome changed = home.planned(time, amended(home, time, state, all));
    WorkOrder order = order(changed, time, state);
    Optional<Bundle> previous = previous(home);
    Workshop.Checked checked = workshop.check(new Workshop.Task(order, all, previous));
    return queue(
        changed,
        files.names().isEmpty() ? Optional.empty() : Optional.of(all),
        order,
        checked,
        previous.isPresent());
  }

  private Instant timeOf(StoredHome home, List<Setting> state) {
    Optional<Setting> given =
        state.stream().filter(Setting::isNow).reduce((earlier, later) -> later);
    if (given.isPresent() && !home.hasOwnClock()) {
      throw Refusal.badRequest(
          "this home follows the real clock; to set its time, put it with `now`");
    }
    return given.map(now -> moment(home, now.value())).orElseGet(() -> home.time(clock));
  }

  /** A plain list in a state covers the plan that it comes with. */
  private Amendments amended(StoredHome home, Instant time, List<Setting> state, Bundle files) {
    List<Setting> lasting =
        state.stream().filter(each -> !each.isNow() && !Replanning.isMeasurement(each)).toList();
    Amendments before = home.setup().amendments();
    if (lasting.isEmpty()) {
      return before;
    }
    for (Setting setting : lasting) {
      if (NOT_OF_A_STATE.contains(setting.path())) {
        throw Refusal.badRequest(
            "a state cannot set `%s`; a home is planned from now on, in the zone that it was put with"
                .formatted(setting.path()));
      }
    }
    StoredHome trial = home.planned(time, with(before, lasting, new ListPeriod(0, 1)));
    Amendments after =
        with(
            before,
            lasting,
            ListPeriod.of(workshop.outline(order(trial, time, List.of()), files).time()));
    if (after.changes().stream()
            .mapToInt(each -> each.path().length() + each.value().length())
            .sum()
        > ServiceLimits.AMENDED_CHARACTERS) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "the home's states add up to more than 1 MB; send long series as files");
    }
    return after;
  }

  private static Amendments with(Amendments earlier, List<Setting> settings, ListPeriod period) {
    Amendments amendments = earlier;
    for (Setting setting : settings) {
      amendments = amendments.with(setting.path(), setting.value(), period);
    }
    return amendments;
  }

  private static WorkOrder order(StoredHome home, Instant time, List<Setting> settings) {
    String now =
        DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
            time.truncatedTo(ChronoUnit.SECONDS).atZone(home.zone()));
    List<String> arguments = new ArrayList<>(home.setup().arguments());
    arguments.addAll(FROM_NOW);
    arguments.add("--now=" + now);
    settings.stream()
        .flatMap(Replanning::measurementsIn)
        .forEach(each -> arguments.add("--set=" + each));
    return new WorkOrder(
        home.setup().scenario(), arguments, time.toEpochMilli(), home.setup().amendments(), "");
  }

  /**
   * With {@code mayJoin}, a plan that has not begun takes the new order on, so states never pile
   * up.
   */
  private StoredPlan queue(
      StoredHome home,
      Optional<Bundle> files,
      WorkOrder order,
      Workshop.Checked checked,
      boolean mayJoin) {
    Optional<byte[]> zip = files.map(Bundle::zip);
    StoredPlan plan =
        database.transaction(
            () -> {
              long input = zip.map(inputs::add).orElse(home.input());
              homes.save(home.withInput(input));
              return latest(home, PlanStore.Among.ALL)
                  .filter(
                      last ->
                          mayJoin
                              && last.state() == StoredPlan.State.QUEUED
                              && isRecent(last, order.now()))
                  .map(last -> plans.amend(last, joined(last.order(), order), input))
                  .orElseGet(
                      () ->
                          plans.add(
                              home.owner(),
                              Optional.of(home.name()),
                              checked,
                              order,
                              input,
                              zip.map(bytes -> bytes.length).orElse(0),
                              clock.instant()));
            });
    dispatcher.wake();
    return plan;
  }

  /** The earlier measurements come first, so that the later ones win. */
  private WorkOrder joined(WorkOrder earlier, WorkOrder later) {
    Set<String> measuredAgain =
        workshop.options(later.arguments()).settings().stream()
            .map(Setting::path)
            .collect(Collectors.toSet());
    List<String> kept =
        workshop.options(earlier.arguments()).settings().stream()
            .filter(each -> Replanning.isMeasurement(each) && !measuredAgain.contains(each.path()))
            .map(each -> "--set=" + each)
            .toList();
    return new WorkOrder(
        later.scenario(),
        Lists.followedBy(kept, later.arguments()),
        later.nowMillis(),
        later.amendments(),
        "");
  }

  private static boolean isRecent(StoredPlan plan, Instant time) {
    return plan.order().now().plus(PAUSE).isAfter(time);
  }

  private void requireRoom(long owner, String name) {
    if (plans.unfinished(owner, name) >= ServiceLimits.PLANS_PER_HOME) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY,
          "%d plans of this home have yet to end, which is the limit"
              .formatted(ServiceLimits.PLANS_PER_HOME));
    }
  }

  private Optional<StoredPlan> latest(StoredHome home, PlanStore.Among among) {
    return plans.latest(home.owner(), home.name(), among);
  }

  private Optional<Bundle> previous(StoredHome home) {
    return latest(home, PlanStore.Among.CONTINUABLE).flatMap(plans::output);
  }

  /** Reads a time as {@code --now} does. */
  private Instant moment(StoredHome home, String text) {
    Overrides settings =
        Setting.overrides(List.of(new Setting(TIMEZONE, home.setup().zone()), Setting.now(text)));
    return new ScenarioReader(home.time(clock))
        .outline(Source.text("grid: {buy: 0}"), settings)
        .now()
        .toInstant();
  }
}
