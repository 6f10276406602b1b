package hems.scenario;

import hems.scenario.origin.Origins;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.TimeGrid;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A house and what is asked of it over one horizon.
 *
 * @param currency a label, or empty
 * @param devices in the order of the file
 * @param prefer empty unless the file gives it
 */
public record Scenario(
    String name,
    String currency,
    TimeGrid time,
    Grid grid,
    List<Device> devices,
    List<Link> links,
    Origins origins,
    Optional<Preference> prefer,
    Outlook outlook) {
  public Scenario(
      String name,
      String currency,
      TimeGrid time,
      Grid grid,
      List<Device> devices,
      List<Link> links,
      Origins origins) {
    this(name, currency, time, grid, devices, links, origins, Optional.empty(), Outlook.NONE);
  }

  public Scenario {
    devices = List.copyOf(devices);
    links = List.copyOf(links);
  }

  public <D extends Device> List<D> devices(Class<D> type) {
    return devices.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Whether a device shares a limit with others, or the grid may fail it. */
  public boolean isSharedLimitOn(Device device) {
    return links(Link.Inverter.class).stream()
            .anyMatch(inverter -> inverter.devices().contains(device.name()))
        || links(Link.Circuit.class).stream()
            .anyMatch(circuit -> circuit.shares().containsKey(device.name()))
        || outage().isPresent();
  }

  /** The other rooms, tanks and fridges with which a device takes turns. */
  public List<Thermal> takingTurnsWith(Thermal device) {
    Set<String> members =
        links(Link.OneAtATime.class).stream()
            .map(Link.OneAtATime::devices)
            .filter(group -> group.contains(device.name()))
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    Predicate<Thermal> takesPower =
        thermal -> thermal.drives().stream().anyMatch(Drive::isElectric);
    return devices(Thermal.class).stream()
        .filter(other -> members.contains(other.name()) && !other.name().equals(device.name()))
        .filter(other -> takesPower.test(other) && takesPower.test(device))
        .toList();
  }

  public Optional<Outage> outage() {
    return devices(Outage.class).stream().findFirst();
  }

  /** The test of whether the grid is out in a slot. */
  public IntPredicate gridIsOut() {
    return outage().<IntPredicate>map(outage -> outage::covers).orElse(slot -> false);
  }

  /** Whether any device or rule needs to know more of the others than their summed power. */
  public boolean hasHouseRules() {
    return !links(Link.Circuit.class).isEmpty()
        || devices.stream()
            .anyMatch(
                device ->
                    device instanceof InverterLoss
                        || device instanceof Outage
                        || (device instanceof Storage store && store.hasMeterRules()));
  }

  /** The same with every device's allowances, or empty if that changes nothing. */
  public Optional<Scenario> eased() {
    List<Device> eased = devices.stream().map(Device::eased).toList();
    return eased.equals(devices) ? Optional.empty() : Optional.of(withDevices(eased));
  }

  /** In the order in which they follow the meter. */
  public List<Storage> adaptiveBatteries() {
    return devices(Storage.class).stream().filter(Storage::isAdaptive).toList();
  }

  public Device device(String deviceName) {
    return devices.stream()
        .filter(each -> each.name().equals(deviceName))
        .findFirst()
        .orElseThrow();
  }

  public <L extends Link> List<L> links(Class<L> type) {
    return links.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public Scenario withGrid(Grid other) {
    return new Scenario(name, currency, time, other, devices, links, origins, prefer, outlook);
  }

  public Scenario withLinks(List<Link> others) {
    return new Scenario(name, currency, time, grid, devices, others, origins, prefer, outlook);
  }

  public Scenario withDevices(List<Device> others) {
    return new Scenario(name, currency, time, grid, others, links, origins, prefer, outlook);
  }

  public Scenario withTime(TimeGrid other) {
    return new Scenario(name, currency, other, grid, devices, links, origins, prefer, outlook);
  }

  public Preference preference() {
    return prefer.orElse(Preference.LOW_PEAK);
  }

  public Scenario preferring(Preference other) {
    return new Scenario(
        name, currency, time, grid, devices, links, origins, Optional.of(other), outlook);
  }

  public Scenario withOutlook(Outlook other) {
    return new Scenario(name, currency, time, grid, devices, links, origins, prefer, other);
  }

  /** The same scenario with each of its series changed. */
  public Scenario map(SeriesMap change) {
    return withGrid(grid.map(change))
        .withLinks(links.stream().map(link -> link.map(change)).toList())
        .withDevices(devices.stream().map(device -> device.map(change)).toList());
  }

  /** Each series by the dotted path of its key. */
  public Map<String, Series> seriesByPath() {
    Map<String, Series> byPath = new HashMap<>();
    var unused = map((path, nature, values) -> byPath.computeIfAbsent(path, absent -> values));
    return byPath;
  }
}
