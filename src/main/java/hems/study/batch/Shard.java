package hems.study.batch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of {@code count} parts of a batch. Runs are dealt out in turn, like cards.
 *
 * @param number counted from 1
 */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (number < 1 || number > count) {
      throw new IllegalArgumentException(
          "in I/N, I counts from 1 to N, but found " + number + "/" + count);
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException("expected I/N, such as 2/8, but found '" + text + "'");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  boolean holds(int run) {
    return run % count == number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
