package hems.output.street;

import hems.numeric.Epsilon;
import hems.output.format.Field;
import hems.output.format.TextPage;
import hems.output.format.TextPage.Tone;
import hems.output.format.Words;
import hems.plan.Case;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.study.street.Coordination;
import hems.study.street.FeederLoad;
import hems.study.street.Street;
import hems.text.Decimals;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What a street's figures come to, for the terminal and the page alike. */
public record FeederWording(Street street) {
  private static final int MOST_STRETCHES = 8;

  /** Smaller amounts show as 0. */
  private static final double LEAST = 0.005;

  public void printOn(TextPage page) {
    page.line(Tone.HEADING, "At the feeder");
    page.table(table(), Set.of(0));
    page.line("");
    findings().forEach(page::line);
    page.section(Tone.BAD, overloadHeading(), overload());
    page.section(Tone.WARNING, "Note", notes());
  }

  /** With its header. */
  List<List<String>> table() {
    List<Field<FeederLoad>> columns =
        new ArrayList<>(
            List.of(
                Field.text("case", load -> load.planCase().label()),
                Field.text("homes", load -> Integer.toString(load.homes())),
                shown(("cost " + street.currency()).strip(), FeederLoad::bill),
                shown("peak import kW", FeederLoad::peakImportKw),
                shown("peak export kW", FeederLoad::peakExportKw),
                shown("coincidence", FeederLoad::coincidence)));
    if (street.coordination().isPresent()) {
      columns.add(shown("over limit kWh", street::excessKwh));
      columns.add(shown("gap %", load -> 100 * load.gap()));
    }
    return Lists.followedBy(
        List.of(Field.names(columns)),
        street.cases().stream().map(load -> Field.cells(columns, load)).toList());
  }

  List<String> findings() {
    List<String> sentences = new ArrayList<>();
    street.cases().stream()
        .filter(
            load -> load.planCase() == Case.RESOURCE_ONLY || load.planCase() == Case.FULL_CONTROL)
        .reduce((less, more) -> more)
        .map(this::rebound)
        .ifPresent(sentences::add);
    street.in(Case.COORDINATED).ifPresent(load -> sentences.addAll(coordinated(load)));
    return sentences;
  }

  private String rebound(FeederLoad planned) {
    int slot =
        street
            .time()
            .all()
            .slots()
            .filter(at -> planned.netKw().at(at) > planned.netKw().max() - LEAST)
            .findFirst()
            .orElse(0);
    String peak =
        planned.peakImportKw() < LEAST
            ? "imports nothing"
            : "peaks at %s at %s"
                .formatted(kw(planned.peakImportKw()), street.time().describe(slot));
    return "When each home plans for itself, the street "
        + peak
        + street
            .in(Case.UNCONTROLLED)
            .map(usual -> ", against " + kw(usual.peakImportKw()) + " uncontrolled.")
            .orElse(".");
  }

  private List<String> coordinated(FeederLoad load) {
    List<HomeCost> homes = HomeCost.of(street);
    double extra = homes.stream().mapToDouble(HomeCost::extra).sum();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (street.exceedsLimit() ? "Coming as near to the limit as was found" : "Keeping the limit")
            + (Math.abs(extra) < LEAST
                ? " costs nothing."
                : " costs %s %s in all%s."
                    .formatted(
                        money(Math.abs(extra)),
                        extra > 0 ? "more" : "less",
                        remainingSaving(load, extra))));
    homes.stream()
        .max(Comparator.comparingDouble(HomeCost::extra))
        .filter(home -> home.extra() >= LEAST)
        .ifPresent(
            home ->
                sentences.add(
                    "The most that it costs one home is %s, for %s."
                        .formatted(money(home.extra()), home.job().title())));
    double price = street.coordination().orElseThrow().prices().map(Math::abs).max();
    if (price >= Epsilon.VISIBLE) {
      sentences.add(
          "The feeder's price reaches %s a kWh; it is on no bill."
              .formatted((Decimals.fixed(price, 4) + " " + street.currency()).strip()));
    }
    return sentences;
  }

  /** Nothing unless both cases have the same homes, and some of a saving is left. */
  private String remainingSaving(FeederLoad load, double extra) {
    return street
        .in(Case.UNCONTROLLED)
        .filter(
            usual ->
                usual.homes() == load.homes() && extra > 0 && usual.bill() - load.bill() >= LEAST)
        .map(usual -> usual.bill() - load.bill())
        .map(
            left ->
                ", so %s%% of the full-control saving remains"
                    .formatted(Decimals.fixed(100 * left / (left + extra), 1)))
        .orElse("");
  }

  String overloadHeading() {
    return street.coordination().filter(found -> found.neededKw() > Epsilon.NEGLIGIBLE).isPresent()
        ? "The limit cannot be kept"
        : "No plans were found that keep the limit";
  }

  /** When and by how much, and what would do; nothing if the limit is kept. */
  List<String> overload() {
    if (!street.exceedsLimit()) {
      return List.of();
    }
    Series beyondKw =
        street
            .in(Case.COORDINATED)
            .map(load -> street.feeder().orElseThrow().overloadKw(load.netKw()))
            .orElse(Series.constant(street.time().slots(), 0));
    List<String> stretches =
        Stream.of(1, -1)
            .flatMap(
                sign ->
                    street.time().all().stretches(slot -> sign * beyondKw.at(slot) > 0).stream())
            .sorted(Comparator.comparingInt(Span::from))
            .map(
                span ->
                    "%s: the %s is up to %s over it"
                        .formatted(
                            street.time().describe(span),
                            beyondKw.at(span.from()) > 0 ? "import" : "export",
                            kw(roundedUp(beyondKw.during(span).map(Math::abs).max()))))
            .toList();
    return Lists.followedBy(Words.atMost(MOST_STRETCHES, stretches), List.of(remedy()));
  }

  private String remedy() {
    Coordination found = street.coordination().orElseThrow();
    boolean isLeast = found.enoughKw() - found.neededKw() < 2 * LEAST;
    double limitKw = leastLimitKw().isPresent() ? found.limitKw().get(0) : 0;
    String enough = kw(roundedUp(limitKw + found.enoughKw()));
    String needed = kw(Math.floor(100 * (limitKw + found.neededKw())) / 100);
    boolean hasBound = !isLeast && found.neededKw() > Epsilon.NEGLIGIBLE;
    if (leastLimitKw().isEmpty()) {
      return "It works if it is raised by %s throughout%s."
          .formatted(enough, hasBound ? ", and not by less than " + needed : "");
    }
    return isLeast
        ? "The least limit that works is %s.".formatted(enough)
        : "The least limit that was found to work is %s%s."
            .formatted(enough, hasBound ? ", and none below " + needed + " can" : "");
  }

  /** For a limit that is exceeded, and is the same in every slot. */
  OptionalDouble leastLimitKw() {
    return street.coordination().stream()
        .filter(found -> !found.keepsLimit() && found.feeder(street.time()).limitKw().isSteady())
        .mapToDouble(found -> roundedUp(found.limitKw().get(0) + found.enoughKw()))
        .findFirst();
  }

  List<String> notes() {
    return street.cases().stream()
        .filter(load -> load.homes() < street.homes().size())
        .map(
            load ->
                "%s leaves out %s without a plan."
                    .formatted(
                        load.planCase().label(),
                        Words.count(street.homes().size() - load.homes(), "home")))
        .toList();
  }

  /** To two decimals, so that a limit which is typed as it is shown is enough. */
  static double roundedUp(double kw) {
    return Math.ceil(100 * (kw - Epsilon.NEGLIGIBLE / 2)) / 100;
  }

  private static Field<FeederLoad> shown(String heading, ToDoubleFunction<FeederLoad> value) {
    return Field.text(
        heading,
        load ->
            Double.isFinite(value.applyAsDouble(load))
                ? Decimals.fixed(value.applyAsDouble(load), 2)
                : "-");
  }

  private static String kw(double power) {
    return Decimals.atMost(power, 2) + " kW";
  }

  private String money(double amount) {
    return (Decimals.fixed(amount, 2) + " " + street.currency()).strip();
  }
}
