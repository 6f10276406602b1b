package hems.study.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.scenario.Outlook;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.random.Deviations;
import hems.scenario.time.Series;
import hems.study.CaseResult;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Houses with adaptive batteries, for tests. */
public final class AdaptiveHouses {
  private AdaptiveHouses() {}

  public static Scenario read(String yaml, String... settings) {
    Overrides overrides = Overrides.NONE;
    for (String setting : settings) {
      overrides = overrides.set(setting);
    }
    return new ScenarioReader().read(Source.text(yaml), overrides).scenario();
  }

  /** The same house with every battery adaptive. */
  public static Scenario adapted(Scenario house) {
    return house.withDevices(
        house.devices().stream()
            .map(
                device ->
                    device instanceof Storage store && !store.isVehicle()
                        ? store.under(Storage.Control.ADAPTIVE)
                        : device)
            .toList());
  }

  /** Each load and generator may be half as large or half as large again, all day. */
  public static Scenario withSpread(Scenario house) {
    Map<String, List<Series>> spread = new HashMap<>();
    Deviations.powers(house)
        .forEach(
            (path, kw) ->
                spread.put(
                    path,
                    List.of(
                        kw.map(each -> -each / 2), kw.map(each -> 0), kw.map(each -> each / 2))));
    return house.withOutlook(
        new Outlook() {
          @Override
          public Map<String, Series> later() {
            return Map.of();
          }

          @Override
          public Map<String, List<Series>> deviations() {
            return spread;
          }
        });
  }

  static CaseResult.Audited fullControl(Scenario house) {
    StudyOptions options =
        new StudyOptions(List.of(), List.of(Case.FULL_CONTROL), SolveOptions.DEFAULT);
    StudyResult result = new Study(house, options).run(Workers.ONE);
    assertThat(result.unplanned()).isEmpty();
    return result.audited().get(0);
  }
}
