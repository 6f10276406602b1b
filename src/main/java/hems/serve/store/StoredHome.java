package hems.serve.store;

import hems.input.Amendments;
import hems.scenario.origin.Diagnostic;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A scenario that the service keeps planning. */
public record StoredHome(long owner, String name, long input, Setup setup) {
  /**
   * How it is planned.
   *
   * @param scenario its name among the files
   * @param arguments the options of each plan
   * @param ownClockMillis where its clock stands; null if it follows the service's
   * @param refusal why the last state was refused, unless a plan has been queued since
   */
  public record Setup(
      String scenario,
      List<String> arguments,
      Amendments amendments,
      String zone,
      @Nullable Long ownClockMillis,
      List<Diagnostic> refusal) {
    public Setup {
      arguments = List.copyOf(arguments);
      refusal = List.copyOf(refusal);
    }
  }

  public ZoneId zone() {
    return ZoneId.of(setup.zone());
  }

  public boolean hasOwnClock() {
    return setup.ownClockMillis() != null;
  }

  public Instant time(Clock serviceClock) {
    return Instant.ofEpochMilli(
        Objects.requireNonNullElseGet(setup.ownClockMillis(), serviceClock::millis));
  }

  /** As it is when a plan is queued for it at some time. */
  public StoredHome planned(Instant time, Amendments amendments) {
    Long ownClock = hasOwnClock() ? time.toEpochMilli() : null;
    return new StoredHome(
        owner,
        name,
        input,
        new Setup(
            setup.scenario(), setup.arguments(), amendments, setup.zone(), ownClock, List.of()));
  }

  public StoredHome refusing(List<Diagnostic> reasons) {
    return new StoredHome(
        owner,
        name,
        input,
        new Setup(
            setup.scenario(),
            setup.arguments(),
            setup.amendments(),
            setup.zone(),
            setup.ownClockMillis(),
            reasons));
  }

  public StoredHome withInput(long other) {
    return new StoredHome(owner, name, other, setup);
  }
}
