package hems.input;

import hems.scenario.Origin;

/** Something wrong, or doubtful, in a user's file: where it stands and what was expected. */
public record Problem(Origin origin, String message) {
  @Override
  public String toString() {
    return origin.place() + ": " + (origin.key().isEmpty() ? "" : origin.key() + ": ") + message;
  }
}
