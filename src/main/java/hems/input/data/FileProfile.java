package hems.input.data;

import hems.scenario.Mode;
import java.util.List;

/** A measured cycle of an appliance, without its idle ends. */
public record FileProfile(List<Mode.Phase> phases, FileReading reading) {
  public FileProfile {
    phases = List.copyOf(phases);
  }
}
