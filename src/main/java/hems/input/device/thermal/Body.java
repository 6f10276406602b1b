package hems.input.device.thermal;

import hems.input.keys.Section;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import java.util.List;

/** What a thermal device is made of, and what surrounds it. */
record Body(List<Thermal.Mass> masses, double lossKwPerK, Series ambientC) {
  static Body single(
      Section device, double kwhPerK, Series gainKw, double lossKwPerK, Series ambientC) {
    Thermal.Mass mass = new Thermal.Mass(kwhPerK, 0, gainKw, device.get(ComfortKeys.INITIAL));
    return new Body(List.of(mass), lossKwPerK, ambientC);
  }
}
