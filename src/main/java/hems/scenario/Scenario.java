package hems.scenario;

import java.util.List;

/**
 * A house and what is asked of it over one horizon.
 *
 * @param currency a label, or empty
 * @param devices in the order of the file
 */
public record Scenario(
    String name,
    String currency,
    TimeGrid time,
    Grid grid,
    List<Device> devices,
    List<Link> links,
    Origins origins) {
  public Scenario {
    devices = List.copyOf(devices);
    links = List.copyOf(links);
  }

  public <D extends Device> List<D> devices(Class<D> type) {
    return devices.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public <L extends Link> List<L> links(Class<L> type) {
    return links.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public Scenario withGrid(Grid other) {
    return new Scenario(name, currency, time, other, devices, links, origins);
  }

  public Scenario withLinks(List<Link> others) {
    return new Scenario(name, currency, time, grid, devices, others, origins);
  }

  public Scenario withDevices(List<Device> others) {
    return new Scenario(name, currency, time, grid, others, links, origins);
  }

  public Scenario withTime(TimeGrid other) {
    return new Scenario(name, currency, other, grid, devices, links, origins);
  }

  /** The same scenario with each of its series changed, always in the same order. */
  public Scenario map(SeriesMap change) {
    return withGrid(grid.map(change))
        .withDevices(devices.stream().map(device -> device.map(change)).toList());
  }
}
