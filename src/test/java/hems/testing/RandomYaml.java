package hems.testing;

import hems.text.Decimals;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes random pieces of a scenario of one-hour slots. */
abstract class RandomYaml {
  private final Random random;
  final int hours;

  RandomYaml(long seed, int hours) {
    random = new Random(new Random(seed).nextLong());
    this.hours = hours;
  }

  String sometimes(String during, String otherwise) {
    return "{" + range() + ": " + during + ", else: " + otherwise + "}";
  }

  String range() {
    int from = 2 + random.nextInt(Math.min(hours, 24) - 4);
    return clock(from) + "-" + clock(from + 1 + random.nextInt(2));
  }

  static String clock(int hour) {
    return "%02d:00".formatted(Math.min(24, hour));
  }

  String values(double least, double most) {
    return IntStream.range(0, hours).mapToObj(slot -> number(least, most)).toList().toString();
  }

  String kw(double least, double most) {
    return number(least, most) + " kW";
  }

  String number(double least, double most) {
    return Decimals.fixed(random.nextDouble(least, most), 3);
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  String maybe(double share, String text) {
    return chance(share) ? text : "";
  }

  String oneOf(String... texts) {
    return texts[random.nextInt(texts.length)];
  }

  static String mapping(String name, String... entries) {
    return name + ": {" + joined(entries) + "}";
  }

  static String joined(String... entries) {
    return Stream.of(entries).filter(entry -> !entry.isEmpty()).collect(Collectors.joining(", "));
  }
}
