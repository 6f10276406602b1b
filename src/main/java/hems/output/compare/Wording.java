package hems.output.compare;

import hems.output.batch.VariedColumn;
import hems.output.format.Words;
import hems.plan.Case;
import hems.scenario.Link;
import hems.study.compare.Candidate;
import hems.study.compare.Ranking;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison's variants, sums and findings as a customer reads them. */
final class Wording {
  static final String BASELINE = "baseline";
  static final String NO_VALUE = "–";

  /** Of the saving. */
  private static final double NOTABLE_SHARE = 0.02;

  private final Ranking ranking;
  private final List<VariedColumn> columns;
  private final List<Link.Purchase> sized;

  Wording(Ranking ranking, List<VariedColumn> columns) {
    this.ranking = ranking;
    this.columns = columns;
    this.sized = ranking.sizedDevices();
  }

  String currency() {
    return ranking.baseline().result().pricing().currency();
  }

  /** Such as "night, battery 10 kWh, no roof". */
  String name(Candidate variant) {
    return name(variant, false);
  }

  /** In a sentence a choice has its axis before it, as in "tariff night". */
  private String name(Candidate variant, boolean inSentence) {
    if (variant.isBaseline()) {
      return BASELINE;
    }
    if (columns.isEmpty()) {
      List<String> bought =
          variant.outturn().purchases().stream()
              .map(each -> sized(each, each.size().amount()))
              .toList();
      return bought.isEmpty() ? "as written" : String.join(", ", bought);
    }
    return columns.stream()
        .map(column -> part(column, variant, inSentence))
        .collect(Collectors.joining(", "));
  }

  private String part(VariedColumn column, Candidate variant, boolean inSentence) {
    String value = column.value(variant.job());
    boolean speaksForItself =
        !inSentence && !column.path().contains(".") && Character.isLetter(value.codePointAt(0));
    return sized.stream()
        .filter(bought -> bought.size().key().equals(column.path()))
        .findFirst()
        .map(bought -> sized(bought, variant.sizeOf(bought.device())))
        .orElseGet(() -> speaksForItself ? column.label(value) : column.phrase(variant.job()));
  }

  static String sized(Link.Purchase bought, double size) {
    if (bought.size().unit().isEmpty()) {
      return bought.device();
    }
    return size == 0
        ? "no " + bought.device()
        : bought.device() + " " + Decimals.atMost(size, 2) + " " + bought.size().unit();
  }

  /** The winner in one sentence. */
  String answer() {
    Candidate best = ranking.bestVariant();
    if (ranking.winner().isBaseline()) {
      return "Nothing that was tried pays: the nearest, %s, costs %s a year more than leaving the house as it is."
          .formatted(
              name(best, true), money(best.yearlyTotal() - ranking.baseline().yearlyTotal()));
    }
    String opening = "The best choice is " + name(best, true) + ": it ";
    String saves = "saves " + money(ranking.yearlySaving(best)) + " a year";
    return best.purchaseCost() == 0
        ? opening + saves + ", with nothing to buy."
        : opening
            + "costs %s, %s and pays for itself in %s years."
                .formatted(money(best.purchaseCost()), saves, tenths(ranking.paybackYears(best)));
  }

  /** What planning adds in the best variant; empty if nothing was planned. */
  Optional<String> control() {
    Candidate best = ranking.bestVariant();
    double gain = best.yearlyControlGain();
    String rules =
        " its devices' own rules, under which a battery only stores the surplus and covers the deficit";
    String finding =
        Math.round(gain) == 0
            ? "planning gains nothing over" + rules
            : gain > 0
                ? "planning saves " + money(gain) + " a year over" + rules
                : "planning costs " + money(-gain) + " a year more than" + rules;
    return isPlanned()
        ? Optional.of("With " + name(best, true) + ", " + finding + ".")
        : Optional.empty();
  }

  boolean isPlanned() {
    return ranking.baseline().row().planCase().orElseThrow() != Case.UNCONTROLLED;
  }

  /** What could make the ranking mislead. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!ranking.winner().isBaseline()) {
      sized.forEach(bought -> edge(bought).ifPresent(warnings::add));
    }
    ranking.bestFirst().stream()
        .filter(each -> each.scale() != 1)
        .findFirst()
        .ifPresent(each -> warnings.add(scaling(each)));
    List<Candidate> missing =
        ranking.bestFirst().stream().filter(each -> !each.outturn().missed().isEmpty()).toList();
    if (!missing.isEmpty()) {
      warnings.add(
          "Requests are missed in %s, marked *, which may make them look cheap. In %s: %s."
              .formatted(
                  Words.count(missing.size(), "variant"),
                  name(missing.get(0)),
                  missing.get(0).outturn().missed()));
    }
    if (ranking.bestFirst().stream()
            .map(each -> each.result().pricing().currency())
            .distinct()
            .count()
        > 1) {
      warnings.add("The variants are in different currencies, and nothing is converted.");
    }
    Stream<String> unpriced =
        columns.stream()
            .map(VariedColumn::path)
            .filter(path -> path.matches("devices\\..+\\.(capacity|peak_power|rated_power)"))
            .filter(
                path ->
                    sized.stream()
                        .noneMatch(bought -> path.startsWith("devices." + bought.device() + ".")));
    unpriced.forEach(
        path ->
            warnings.add(
                path
                    + " is varied, but its device has no `purchase`, so a larger one costs nothing."));
    return warnings;
  }

  private Optional<String> edge(Link.Purchase bought) {
    List<Double> tried = ranking.sizesTried(bought.device());
    double size = ranking.winner().sizeOf(bought.device());
    boolean largest = size == tried.get(tried.size() - 1);
    boolean atEdge = tried.size() > 1 && size > 0 && (largest || size == tried.get(0));
    return Optional.of(
            "The winner's %s is the %s that was tried; a %s one may be better still."
                .formatted(
                    sized(bought, size),
                    largest ? "largest" : "smallest",
                    largest ? "larger" : "smaller"))
        .filter(unused -> atEdge);
  }

  private String scaling(Candidate scaled) {
    double days = scaled.outturn().basis().days();
    double stored = ranking.bestVariant().yearlyStoredWorth();
    return "The period is %s %s, not a year, and its figures are scaled to one%s."
            .formatted(
                Decimals.atMost(days, 2),
                days == 1 ? "day" : "days",
                scaled.scale() > 1 ? "; other seasons will differ" : "")
        + (Math.abs(stored)
                < Math.max(1, NOTABLE_SHARE * Math.abs(ranking.yearlySaving(ranking.bestVariant())))
            ? ""
            : " The best variant ends with %s energy in store than it began with, which %s its yearly bill by about %s."
                .formatted(
                    stored > 0 ? "more" : "less",
                    stored > 0 ? "raises" : "lowers",
                    money(Math.abs(stored))));
  }

  String money(double amount) {
    return (whole(amount) + " " + currency()).strip();
  }

  /**
   * Rounded to whole units, with a space between thousands, which no locale takes for a decimal
   * mark.
   */
  static String whole(double amount) {
    return Double.isNaN(amount)
        ? NO_VALUE
        : Decimals.fixed(amount, 0).replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\u00a0");
  }

  static String tenths(double amount) {
    return Double.isNaN(amount) ? NO_VALUE : Decimals.fixed(amount, 1);
  }
}
