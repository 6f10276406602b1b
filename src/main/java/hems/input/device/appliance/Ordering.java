package hems.input.device.appliance;

import hems.input.fault.BadText;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.input.keys.Spelling;
import hems.input.keys.Value;
import hems.input.reading.Past;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Run;
import hems.scenario.Switching;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Appliances that follow others, as a dryer does a washer: pairs their runs. */
public final class Ordering {
  static final Key<String> AFTER =
      Key.optional("after", Kinds.TEXT, "each run waits for one of this other appliance to finish");
  static final Key<Long> MAX_GAP =
      Key.optional("max_gap", Kinds.LENGTH, "and then starts within this time")
          .whenAbsent("no limit");

  private final Value written;
  private final Map<String, Device> devices;
  private final Map<String, Section> followers = new LinkedHashMap<>();
  private final Set<String> paired = new HashSet<>();
  private final List<Link> links = new ArrayList<>();

  /** {@code written} is the mapping from which {@code read} came. */
  public Ordering(Value written, Map<String, Device> read) {
    this.written = written;
    devices = new LinkedHashMap<>(read);
    for (Value entry : read.isEmpty() ? List.<Value>of() : written.namedEntries()) {
      if (devices.get(entry.name()) instanceof Controllable) {
        Section keys = Section.open(ControllableKeys.TYPE.form(), entry);
        if (keys.has(AFTER)) {
          followers.put(entry.name(), keys);
        } else if (keys.has(MAX_GAP)) {
          keys.at(MAX_GAP).warn("this has a meaning only with `after`");
        }
      }
    }
    followers.keySet().forEach(name -> pair(name, List.of()));
  }

  /** The devices, without the runs that would follow a load that a {@code fill} never reaches. */
  public List<Device> devices() {
    return List.copyOf(devices.values());
  }

  public List<Link> links() {
    return List.copyOf(links);
  }

  /** Leaders go first, since they may lose runs themselves. */
  private void pair(String name, List<String> waiting) {
    Section keys = followers.get(name);
    if (keys == null || paired.contains(name)) {
      return;
    }
    if (waiting.contains(name)) {
      throw keys.at(AFTER)
          .error(
              "this goes round in a circle: " + String.join(" after ", waiting) + " after " + name);
    }
    String leader = keys.get(AFTER);
    pair(leader, Stream.concat(waiting.stream(), Stream.of(name)).toList());
    if (!(devices.get(leader) instanceof Controllable first)) {
      List<String> known =
          devices.values().stream()
              .filter(Controllable.class::isInstance)
              .map(Device::name)
              .toList();
      throw keys.at(AFTER)
          .missing(
              "there is no controllable appliance %s; %s"
                  .formatted(BadText.quote(leader), Spelling.advice(leader, known)));
    }
    match(first, (Controllable) Objects.requireNonNull(devices.get(name)), keys);
    paired.add(name);
  }

  /**
   * Pairs each following run, in time order, with the first free leading run that it can follow.
   * Failing that, it gets any free one, so that the plan reports the clash instead of hiding it.
   */
  private void match(Controllable first, Controllable then, Section keys) {
    TimeGrid time = keys.context().time();
    long gap = keys.find(MAX_GAP).orElse(Switching.LONG);
    List<Integer> free = new ArrayList<>(inTimeOrder(first));
    List<Run> kept = new ArrayList<>();
    OptionalInt waitingSince = waitingSince(first, then, keys);
    for (int index : inTimeOrder(then)) {
      Run run = then.runs().get(index);
      if (waitingSince.isPresent() && run.progress().isEmpty()) {
        long lastStart = waitingSince.getAsInt() + gap / time.slotSeconds();
        long end = Math.max(lastStart, run.window().from()) + run.profileKw(time).size();
        waitingSince = OptionalInt.empty();
        // A run that opens later than the next leading one belongs to that.
        if (free.isEmpty()
            || run.window().from()
                <= Math.max(1, first.runs().get(free.get(0)).window().from() - 1)) {
          kept.add(
              run.within(new Span(run.window().from(), (int) Math.min(run.window().to(), end))));
          continue;
        }
      }
      Optional<Integer> partner =
          free.stream().filter(i -> canFollow(first.runs().get(i), run, gap, time)).findFirst();
      if (run.progress().isEmpty() && partner.isEmpty() && first.fill().isPresent()) {
        continue;
      }
      boolean eachHasOne = then.runs().size() <= first.runs().size();
      partner
          .or(() -> free.stream().filter(any -> eachHasOne).findFirst())
          .filter(any -> run.progress().isEmpty())
          .ifPresent(
              leading -> {
                free.remove(leading);
                links.add(new Link.Order(first.name(), leading, then.name(), kept.size(), gap));
              });
      kept.add(run);
    }
    devices.put(then.name(), new Controllable(then.name(), kept, then.fill()));
  }

  /** The slot at which the leader finished a run that the follower has not yet followed. */
  private OptionalInt waitingSince(Controllable first, Controllable then, Section keys) {
    if (Stream.of(first, then)
        .flatMap(each -> each.runs().stream())
        .anyMatch(run -> run.progress().isPresent())) {
      return OptionalInt.empty();
    }
    Optional<Past> past = keys.context().past();
    if (past.isPresent()) {
      for (int i = past.get().stretches().size() - 1; i >= 0; i--) {
        Past.Stretch stretch = past.get().stretches().get(i);
        if (!stretch.mode(first.name()).isEmpty()) {
          return OptionalInt.of((int) keys.context().time().slotsFor(stretch.time().toSecond()));
        }
        if (!stretch.mode(then.name()).isEmpty()) {
          break;
        }
      }
    }
    Section leader = Section.open(ControllableKeys.TYPE.form(), written.under(first.name()));
    boolean isOpen = then.runs().stream().anyMatch(run -> run.window().from() <= 1);
    return isOpen && ControllableKeys.statesADoneRun(leader)
        ? OptionalInt.of(0)
        : OptionalInt.empty();
  }

  private static boolean canFollow(Run first, Run then, long gapSeconds, TimeGrid time) {
    int bothSlots = first.profileKw(time).size() + then.profileKw(time).size();
    return first.window().from() + bothSlots <= then.window().to()
        && (then.window().from() - first.window().to()) * time.slotSeconds() <= gapSeconds;
  }

  private static List<Integer> inTimeOrder(Controllable appliance) {
    return IntStream.range(0, appliance.runs().size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> appliance.runs().get(index).window().from()))
        .toList();
  }
}
