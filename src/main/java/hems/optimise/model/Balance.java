package hems.optimise.model;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.scenario.Device;
import hems.scenario.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The electrical balance of one period, as the devices fill it in:
 *
 * <pre>import − export = fixed + switched loads + Σ taken − Σ given</pre>
 */
public final class Balance {
  /** A load that draws {@code kw} when {@code on} is 1, and nothing when it is 0. */
  public record Draw(double kw, Linear on) {}

  /** Power into and out of a store, or the house. */
  public record Exchange(Linear in, Linear out) {
    static final Exchange NONE = new Exchange(Linear.ZERO, Linear.ZERO);
  }

  private final Map<Linear, String> owners = new HashMap<>();
  private final Map<String, Exchange> stores = new HashMap<>();
  private Optional<Exchange> meter = Optional.empty();
  private final List<Link.Inverter> firmInverters = new ArrayList<>();
  private final Map<String, Sum> running = new HashMap<>();

  private double fixedKw;
  private double mostSwitchedKw;
  private final List<Draw> draws = new ArrayList<>();
  private final List<Linear> taken = new ArrayList<>();
  private final List<Linear> given = new ArrayList<>();
  private final Map<String, Sum> powers = new HashMap<>();
  private final SourceRules sources = new SourceRules();

  /** An open balance that holds what this one holds so far. */
  Balance copy() {
    Balance copy = new Balance();
    copy.fixedKw = fixedKw;
    copy.mostSwitchedKw = mostSwitchedKw;
    copy.draws.addAll(draws);
    copy.taken.addAll(taken);
    copy.given.addAll(given);
    powers.forEach((device, kw) -> copy.addPower(device, 1, kw));
    copy.sources.addAll(sources);

    copy.owners.putAll(owners);
    running.forEach((device, on) -> copy.running.put(device, Sum.of(on)));
    return copy;
  }

  /** Power that no decision changes; negative supplies the house. */
  public void fix(Device device, double kw) {
    fixedKw += kw;
    addPower(device.name(), kw, Linear.ONE);
  }

  /** A flow from the house. It is never negative, and has finite bounds and no constant part. */
  public void take(Device device, Linear kw) {
    addFlow(taken, device, 1, kw);
  }

  /** The same for a flow into the house. */
  public void give(Device device, Linear kw) {
    addFlow(given, device, -1, kw);
  }

  /** Loads of which at most one is on. */
  public void drawOneOf(Device device, List<Draw> options) {
    mostSwitchedKw += options.stream().mapToDouble(Draw::kw).max().orElse(0);
    for (Draw draw : options) {
      if (draw.kw() > 0) {
        running.computeIfAbsent(device.name(), unused -> new Sum()).plus(draw.on());
        draws.add(draw);
        addPower(device.name(), draw.kw(), draw.on());
      }
    }
  }

  /** What these devices take together. */
  public Sum power(List<String> devices) {
    return Sum.of(
        devices.stream().map(powers::get).filter(Objects::nonNull).toArray(Linear[]::new));
  }

  /** 1 while one of the device's switched loads takes power, which a phase of 0 W does not. */
  public Sum running(String device) {
    return Sum.of(running.getOrDefault(device, new Sum()));
  }

  /** Tells the tie-breaks a store's charge and discharge, which are on the balance already. */
  public void noteStore(Device store, Linear charge, Linear discharge) {
    stores.put(store.name(), new Exchange(charge, discharge));
  }

  public Exchange store(Device store) {
    return stores.getOrDefault(store.name(), Exchange.NONE);
  }

  /** The import and the export; empty where each sample of a two-stage plan has its own. */
  public Optional<Exchange> meter() {
    return meter;
  }

  public void close(LinearModel model, Linear imported, Linear exported) {
    meter = Optional.of(new Exchange(imported, exported));
    model.equal("balance", Sum.of(imported).minus(exported), net());
    sources.addTo(model, imported, exported);
  }

  /** What all devices take together. */
  public Sum net() {
    Sum net = flexibleDemand().plus(fixedKw);
    given.forEach(net::minus);
    return net;
  }

  /** Lets the cuts rely on an inverter's limit, unless a switched load lies behind it. */
  public void relyOn(Link.Inverter inverter) {
    if (inverter.devices().stream().noneMatch(running::containsKey)) {
      firmInverters.add(inverter);
    }
  }

  public List<Link.Inverter> firmInverters() {
    return firmInverters;
  }

  public String ownerOf(Linear flow) {
    return owners.getOrDefault(flow, "");
  }

  public SourceRules sources() {
    return sources;
  }

  public double fixedKw() {
    return fixedKw;
  }

  public List<Draw> draws() {
    return draws;
  }

  public List<Linear> taken() {
    return taken;
  }

  public List<Linear> given() {
    return given;
  }

  /** Switched loads and all that is taken. */
  public Sum flexibleDemand() {
    Sum demand = new Sum();
    draws.forEach(draw -> demand.plus(draw.kw(), draw.on()));
    taken.forEach(demand::plus);
    return demand;
  }

  public double mostImport(LinearModel model) {
    return fixedKw + mostSwitchedKw + taken.stream().mapToDouble(model::upperBound).sum();
  }

  public double mostExport(LinearModel model) {
    return Math.min(
        given.stream().mapToDouble(model::upperBound).sum() - fixedKw, sources.mostExport(model));
  }

  private void addFlow(List<Linear> flows, Device device, int sign, Linear kw) {
    if (!kw.equals(Linear.ZERO)) {
      flows.add(kw);
      owners.put(kw, device.name());
      addPower(device.name(), sign, kw);
    }
  }

  private void addPower(String device, double factor, Linear term) {
    powers.computeIfAbsent(device, unused -> new Sum()).plus(factor, term);
  }
}
