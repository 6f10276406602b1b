package hems.study.replay;

import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Appliance;
import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Flexible;
import hems.scenario.Generator;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.InverterLoss;
import hems.scenario.Lighting;
import hems.scenario.Load;
import hems.scenario.NeededLevels;
import hems.scenario.Outage;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Interval;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A replay's scenario over some of its slots, starting from the state that the past has left. Each
 * method gives one device its state and counts its times afresh; its series are cut afterwards.
 */
final class Resumption implements Device.Visitor<Device> {

  private final Scenario whole;

  private final DevicesAhead states;
  private final int noticeSlots;
  private final Span ahead;
  private final List<PendingRun> requests;
  private final Scenario uncut;

  Resumption(
      Scenario whole,
      Plan past,
      Span ahead,
      List<PendingRun> requests,
      int noticeSlots,
      Case planCase) {
    this.whole = whole;
    this.noticeSlots = noticeSlots;
    states = new DevicesAhead(whole.time(), past, ahead, planCase);
    this.ahead = ahead;
    this.requests = requests;

    uncut =
        whole
            .withTime(whole.time().during(ahead))
            .withLinks(new OrdersAhead(whole).links(requests))
            .withGrid(whole.grid().withCharges(Carryover.charges(whole, past, ahead)))
            .withDevices(whole.devices().stream().map(device -> device.accept(this)).toList());
  }

  /** With the series as they really were. */
  Scenario actual() {
    return seenThrough((path, nature, values) -> values.during(ahead));
  }

  Scenario seenThrough(SeriesMap cut) {
    return uncut.map(cut);
  }

  @Override
  public Device load(Load load) {
    return load;
  }

  @Override
  public Device generator(Generator generator) {
    return generator;
  }

  /** Saving times that are past stay, since each of them has started the phases afresh. */
  @Override
  public Device appliance(Appliance appliance) {
    long end = ahead.length() * whole.time().slotSeconds();
    List<Appliance.Use> uses =
        appliance.uses().stream()
            .map(use -> new Appliance.Use(use.mode(), shifted(use.time())))
            .filter(use -> use.time().toSecond() > 0 && use.time().fromSecond() < end)
            .toList();
    return new Appliance(
        appliance.name(),
        uses,
        appliance
            .saving()
            .map(
                saving ->
                    new Appliance.Saving(
                        saving.mode(), saving.times().stream().map(this::shifted).toList())));
  }

  private Interval shifted(Interval time) {
    long now = ahead.from() * whole.time().slotSeconds();
    return new Interval(time.fromSecond() - now, time.toSecond() - now);
  }

  @Override
  public Device controllable(Controllable controllable) {
    return new Controllable(
        controllable.name(),
        requests.stream()
            .filter(request -> request.device().equals(controllable.name()))
            .map(request -> request.within(ahead))
            .toList(),
        controllable.fill().map(fill -> states.carryover().fill(controllable, fill)));
  }

  @Override
  public Device storage(Storage storage) {
    Storage.Levels levels = storage.levels();
    return storage
        .with(
            levels
                .from(states.carryover().levelKwh(storage))
                .ending(finalKwh(storage), levels.endValue()),
            storage.trips().stream()
                .filter(trip -> trip.away().to() > ahead.from() && trip.away().from() <= ahead.to())
                .map(this::shifted)
                .toList())
        .with(states.rules(storage));
  }

  private Storage.Trip shifted(Storage.Trip trip) {
    Span away = trip.away().countedFrom(ahead.from());
    return new Storage.Trip(trip.key(), away, trip.energyKwh(), trip.leaveWithKwh());
  }

  /** Each plan leaves a battery at its final level, and a vehicle with what later trips need. */
  private OptionalDouble finalKwh(Storage storage) {
    return storage.isVehicle() && ahead.to() < whole.time().slots()
        ? OptionalDouble.of(NeededLevels.of(storage, whole.time()).at(ahead.to()))
        : storage.levels().finalKwh();
  }

  @Override
  public Device thermal(Thermal thermal) {
    return states.thermal(thermal);
  }

  @Override
  public Device flexible(Flexible flexible) {
    return states.flexible(flexible, noticeSlots);
  }

  @Override
  public Device lighting(Lighting lighting) {
    return lighting;
  }

  @Override
  public Device boiler(Boiler boiler) {
    return states.boiler(boiler);
  }

  @Override
  public Device chp(Chp chp) {
    return states.chp(chp);
  }

  @Override
  public Device heatStore(HeatStore store) {
    return states.carryover().heatStore(store, store.finalKwh());
  }

  @Override
  public Device heatLoad(HeatLoad load) {
    return load;
  }

  @Override
  public Device inverterLoss(InverterLoss loss) {
    return loss;
  }

  @Override
  public Device outage(Outage outage) {
    return outage;
  }
}
