package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Something that is kept warm or cold: a room, a water tank, a fridge. It is a chain of masses, of
 * which the first is the one that people feel and the only one that loses heat to its surroundings:
 *
 * <pre>C × dT/dt = Σ coupling × (neighbour − T) + loss × (ambient − T) + gains + heating − cooling
 * </pre>
 *
 * <p>Heating enters the last mass, and cooling leaves the first. They never run in the same slot.
 *
 * @param masses the body itself, then a floor, then the water in the floor's pipes
 * @param drives at most one of each direction, and after a tank's heating perhaps its booster
 * @param solarKw what a collector offers the first mass; it may be left unused
 * @param isTank whether it holds hot water, which comes first where devices take turns
 */
public record Thermal(
    String name,
    List<Mass> masses,
    double lossKwPerK,
    Series ambientC,
    List<Drive> drives,
    Optional<Series> solarKw,
    Comfort comfort,
    boolean isTank)
    implements Device {
  public Thermal {
    masses = List.copyOf(masses);
    drives = List.copyOf(drives);
  }

  /**
   * A body with one temperature.
   *
   * @param couplingKwPerK to the mass before it; 0 for the first
   * @param gainKw heat that no plan changes: sun and people, less hot water that is drawn
   */
  public record Mass(double kwhPerK, double couplingKwPerK, Series gainKw, double initialC) {}

  /** The mass on which a drive works. */
  public int massOf(Drive drive) {
    return drive.heats() ? masses.size() - 1 : 0;
  }

  public double[] initialC() {
    return masses.stream().mapToDouble(Mass::initialC).toArray();
  }

  /** The weight of a mass in the mean temperature, which measures the heat that is stored. */
  public double share(int mass) {
    return masses.get(mass).kwhPerK() / masses.stream().mapToDouble(Mass::kwhPerK).sum();
  }

  public double meanC(double[] temperaturesC) {
    return IntStream.range(0, masses.size()).mapToDouble(i -> share(i) * temperaturesC[i]).sum();
  }

  /** The drive that has the work to do: of two, heating if the device would cool by itself. */
  public Drive leadingDrive() {
    double passiveKw =
        lossKwPerK * (ambientC.mean() - masses.get(0).initialC())
            + masses.stream().mapToDouble(mass -> mass.gainKw().mean()).sum();
    return drives.stream()
        .filter(drive -> drive.heats() == (passiveKw <= 0))
        .findFirst()
        .orElse(drives.get(0));
  }

  /**
   * The mean temperature at which a plan ends no worse off than it began. It stays inside the last
   * slot's band by what a switched drive adds in one slot, since that cannot aim any closer.
   */
  public double usualEndC(TimeGrid time, int last) {
    Drive drive = leadingDrive();

    double stepK =
        drive.rating().minKw()
            * drive.cop().max()
            * time.slotHours()
            / masses.stream().mapToDouble(Mass::kwhPerK).sum();
    double edgeC = (drive.heats() ? comfort.maxC() : comfort.minC()).at(last);
    double beyondK = drive.sign() * (masses.get(0).initialC() - edgeC) + stepK;
    return meanC(initialC()) - drive.sign() * Math.max(0, beyondK);
  }

  @Override
  public Thermal map(SeriesMap change) {
    List<Mass> changed = new ArrayList<>();
    for (Mass mass : masses) {
      String path = key() + List.of("", ".floor", ".water").get(changed.size()) + ".gains";
      Series gainKw = change.apply(path, SeriesMap.Nature.MEASURED, mass.gainKw());
      changed.add(new Mass(mass.kwhPerK(), mass.couplingKwPerK(), gainKw, mass.initialC()));
    }
    return new Thermal(
        name,
        changed,
        lossKwPerK,
        change.apply(key() + ".outdoor_temperature", SeriesMap.Nature.MEASURED, ambientC),
        drives.stream().map(drive -> drive.map(change)).toList(),
        solarKw.map(kw -> change.apply(key() + ".solar", SeriesMap.Nature.MEASURED, kw)),
        comfort.map(key(), change),
        isTank);
  }

  public Thermal with(List<Mass> otherMasses, List<Drive> otherDrives, Comfort otherComfort) {
    return new Thermal(
        name, otherMasses, lossKwPerK, ambientC, otherDrives, solarKw, otherComfort, isTank);
  }

  public Optional<Drive> booster() {
    return drives.stream().filter(Drive::isBooster).findFirst();
  }

  @Override
  public Thermal eased() {
    return with(masses, drives, comfort.eased());
  }

  @Override
  public boolean has(Trait trait) {
    return trait == Trait.TAKES_HEAT
        ? !drives.stream().allMatch(Drive::isElectric)
        : Device.super.has(trait);
  }

  @Override
  public Family family() {
    return Family.THERMAL;
  }
}
