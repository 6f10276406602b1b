package hems.input.keys;

import java.util.Optional;

/**
 * How a store or a thermal device must end the plan.
 *
 * @param target empty if it ends free or as it began
 */
public record Ending<T>(boolean free, Optional<T> target) {
  /** The word {@code initial} or {@code free}, or a value of the given kind. */
  public static <T> Kind<Ending<T>> of(Kind<T> target) {
    Shape.Single one = (Shape.Single) target.shape();
    String expected = "initial, free, or a " + one.label() + " such as " + one.example();
    return new Kind<>(
        new Shape.Single("`initial`, `free` or a " + one.label(), one.example(), one.bare()),
        value -> {
          String word = Kinds.asWord(value.text(expected));
          if (word.equals("initial") || word.equals("free")) {
            return new Ending<>(word.equals("free"), Optional.empty());
          }
          if (word.chars().noneMatch(Character::isDigit)) {
            throw value.unexpected(expected);
          }
          return new Ending<>(false, Optional.of(target.read(value)));
        });
  }
}
