package hems.cli.option;

import hems.input.fault.BadText;
import hems.input.keys.Amount;
import hems.input.time.Lengths;
import hems.study.Setting;
import hems.study.batch.Axis;
import hems.study.batch.Shard;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
public final class Converters {

  private Converters() {}

  /** A share of a whole, from 0 to 1. */
  record Share(double value) {}

  public static void register(CommandLine hems) {
    register(hems, Setting.class, Setting::parse);
    register(hems, Axis.class, Axis::parse);
    register(hems, Shard.class, Shard::parse);
    register(hems, Share.class, Converters::share);
    register(hems, Duration.class, Lengths::timeLimit);
  }

  private static <T> void register(CommandLine hems, Class<T> type, Function<String, T> parser) {
    hems.registerConverter(
        type,
        text -> {
          try {
            return parser.apply(text);
          } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }

  private static Share share(String text) {
    String expected = "a share below 100%, such as 0.1% or 0.001";
    // No share has thousands, so a comma is a decimal one.
    Amount amount = Amount.parse(text.strip().replace(',', '.'), expected);
    double share = amount.number() / (amount.unit().isEmpty() ? 1 : 100);
    if (share < 0 || share >= 1 || !List.of("", "%").contains(amount.unit())) {
      throw BadText.expected(expected, text);
    }
    return new Share(share);
  }
}
