package hems.testing;

import hems.scenario.Generator;
import hems.scenario.Storage;
import hems.scenario.time.Series;

/** Random generators, batteries and vehicles. */
record RandomResources(Dice dice) {
  Generator solar(String name) {
    double peakKw = dice.between(2, 8);
    return generator(
        name,
        dice.curve(
            slot -> {
              double sun = Math.max(0, Math.sin((dice.hourOfDay(slot) - 6) * Math.PI / 13));
              return Dice.round(peakKw * sun * dice.between(0.5, 1));
            }));
  }

  Generator wind(String name) {
    return generator(name, dice.curve(slot -> dice.sometimes(0.8, 0, 2)));
  }

  private Generator generator(String name, Series availableKw) {
    Series payment = Series.constant(dice.slots(), dice.sometimes(0.15, 0.02, 0.1));
    return new Generator(
        name, availableKw, dice.chance(0.75), payment, dice.sometimes(0.1, 0.01, 0.05));
  }

  Storage battery(String name) {
    double capacityKwh = energy(5, 15);
    Band band = band(capacityKwh);
    double kw = dice.between(2, 5);
    StoreBuilder battery = StoreBuilder.battery(name, capacityKwh, band.initialKwh(), kw);
    if (dice.chance(0.3)) {
      battery.dischargeKw(dice.between(1.5, 5));
    }
    if (dice.chance(0.25)) {
      battery.idle();
    }
    if (dice.chance(0.08)) {
      battery.leastKw(dice.between(0.2, 1), dice.sometimes(0.5, 0.2, 1));
    }
    return finish(battery, band);
  }

  Storage vehicle(String name) {
    double capacityKwh = energy(20, 60);
    Band band = band(capacityKwh);
    double kw = dice.chance(0.5) ? 3.7 : dice.between(2.3, 11);
    StoreBuilder car = StoreBuilder.vehicle(name, capacityKwh, band.initialKwh(), kw);
    car.dischargeKw(dice.sometimes(0.35, 2, 5)).leastKw(dice.chance(0.25) ? 1.4 : 0, 0);
    int day = dice.daySlots();
    int from = dice.chance(0.15) ? -dice.whole(1, day / 4) : dice.whole(1, day / 2);
    while (from < dice.slots()) {
      int to = Math.max(0, from) + dice.whole(1, day / 2);
      double energyKwh = dice.between(0.05 * capacityKwh, 0.25 * capacityKwh);
      car.trip(from, to, energyKwh, dice.sometimes(0.6, band.minKwh(), band.maxKwh()));
      from = to + (dice.chance(0.3) ? dice.whole(0, 2) : dice.whole(day / 2, day));
    }
    return finish(car, band);
  }

  private record Band(double minKwh, double maxKwh, double initialKwh) {}

  /** One store in ten starts outside its band. */
  private Band band(double capacityKwh) {
    double minKwh = dice.sometimes(0.7, 0.1 * capacityKwh, 0.25 * capacityKwh);
    double maxKwh = capacityKwh - dice.sometimes(0.4, 0.05 * capacityKwh, 0.2 * capacityKwh);
    double outsideKwh = dice.chance(0.6) ? dice.between(0, minKwh) : capacityKwh;
    return new Band(minKwh, maxKwh, dice.chance(0.1) ? outsideKwh : dice.between(minKwh, maxKwh));
  }

  private double energy(double leastKwh, double mostKwh) {
    double share = Math.min(1, 2 * dice.dayShare());
    return dice.between(leastKwh * share + 0.5, mostKwh * share + 0.5);
  }

  private Storage finish(StoreBuilder store, Band band) {
    store.band(band.minKwh(), band.maxKwh());
    if (dice.chance(0.85)) {
      store.efficiency(dice.between(0.88, 0.98), dice.between(0.88, 0.98));
    }
    if (dice.chance(0.5)) {
      store.finalLevel(Math.min(band.initialKwh(), band.maxKwh()));
    } else if (dice.chance(0.3)) {
      store.finalLevel(dice.between(band.minKwh(), band.maxKwh()));
    }
    if (dice.chance(0.3)) {
      store.chargeFrom(dice.chance(0.5) ? Storage.Source.GENERATION : Storage.Source.GRID);
    }
    return store
        .dischargeTo(dice.chance(0.3) ? Storage.Sink.HOME : Storage.Sink.ANY)
        .selfDischarge(dice.sometimes(0.15, 0.05, 1) / 100)
        .wearCost(dice.sometimes(0.3, 0.01, 0.06))
        .finalValue(dice.sometimes(0.15, 0.05, 0.3))
        .build();
  }
}
