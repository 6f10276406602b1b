package hems.input.device.appliance;

import hems.input.fault.BadText;
import hems.input.keys.Context;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Spelling;
import hems.input.series.SeriesFile;
import hems.input.time.Lengths;
import hems.scenario.Mode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The modes of an appliance: a steady power, phases, a measured cycle or a typical program. */
final class ModeKeys {
  private static final Key<Double> PHASE_POWER =
      Key.required("power", Measure.POWER.kind(), "what it takes");
  private static final Key<Long> PHASE_LENGTH =
      Key.required("for", Kinds.POSITIVE_LENGTH, "how long it lasts");
  private static final Kind<Mode.Phase> PHASE =
      Form.of("phase", PHASE_POWER, PHASE_LENGTH)
          .kind()
          .map(phase -> new Mode.Phase(phase.get(PHASE_POWER), phase.get(PHASE_LENGTH)));

  private static final Key<Double> POWER =
      Key.optional("power", Measure.POWER.kind(), "one steady power");
  private static final Key<Long> LENGTH =
      Key.optional("for", Kinds.POSITIVE_LENGTH, "how long a run at that `power` lasts");
  private static final Key<List<Mode.Phase>> PHASES =
      Key.optional(
          "phases",
          PHASE.list().where(phases -> !phases.isEmpty(), "at least one phase"),
          "stretches of steady power, in order");
  private static final Key<List<Mode.Phase>> PROFILE =
      Key.optional("profile", SeriesFile.PROFILE, "a measured cycle, such as a smart plug's log");
  private static final Key<TypicalProgram> TYPICAL =
      Key.optional("typical", Kinds.choice(TypicalProgram.values()), "a ready-made program");

  static final Key<Map<String, Section>> MODES =
      Key.required(
          "modes",
          Form.of("mode", POWER, LENGTH, PHASES, PROFILE, TYPICAL)
              .with(PauseKeys.KEYS)
              .kind()
              .named(),
          "the ways in which it can work");

  static final Key<String> MODE =
      Key.optional("mode", Kinds.TEXT, "the name of one of the `modes`").whenAbsent("the only one");

  /** A mode, with the keys that it was made from. */
  record Declared(Mode mode, Section keys) {
    /** Whether it ends by itself, as a program must. */
    boolean hasLength() {
      return !keys.has(POWER) || keys.has(LENGTH);
    }
  }

  private final Map<String, Optional<Declared>> modes = new LinkedHashMap<>();

  /** Reads all the modes of a device, also those that are not used. */
  ModeKeys(Section device) {
    device
        .get(MODES)
        .forEach((name, keys) -> modes.put(name, device.context().attempt(() -> declare(keys))));
  }

  private static Declared declare(Section keys) {
    keys.onlyWith(POWER, LENGTH);
    Key<?> source = keys.oneOf(POWER, PHASES, PROFILE, TYPICAL);
    List<Mode.Phase> phases;
    if (source.equals(POWER)) {
      phases = List.of(new Mode.Phase(keys.get(POWER), keys.find(LENGTH).orElse(Lengths.HOUR)));
    } else if (source.equals(TYPICAL)) {
      phases = keys.get(TYPICAL).phases();
    } else {
      phases = keys.get(source.equals(PHASES) ? PHASES : PROFILE);
    }
    return new Declared(new Mode(keys.self().name(), phases), keys);
  }

  /** The mode that a use, run or saving names. */
  Declared namedBy(Section user) {
    boolean implied = modes.size() == 1 && user.find(MODE).isEmpty();
    String name = implied ? modes.keySet().iterator().next() : user.get(MODE);
    Optional<Declared> mode = modes.get(name);
    if (mode == null) {
      throw user.at(MODE)
          .error(
              "there is no mode %s; %s"
                  .formatted(BadText.quote(name), Spelling.advice(name, modes.keySet())));
    }
    return mode.orElseThrow(Context::abandon);
  }
}
