package hems.output.solve;

import hems.plan.Case;
import hems.plan.Figures;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.study.summary.Figure;
import hems.text.Decimals;
import java.util.Optional;

/**
 * What a case saves against the uncontrolled one, in words. It is like for like: a plan gains
 * nothing by emptying a battery or letting a tank cool.
 */
public record Headline(Figures usual, Figures planned, String currency) {
  /** A smaller amount shows as 0. */
  static final double LEAST = 0.005;

  public static Headline of(StudyResult study, CaseResult.Audited result) {
    return new Headline(study.uncontrolled(), result.figures(), study.scenario().currency());
  }

  /** Negative if the case costs more. */
  public double saving() {
    return usual.likeForLikeCost() - planned.likeForLikeCost();
  }

  public boolean costsMore() {
    return saving() <= -LEAST;
  }

  /** Whether a percentage of the uncontrolled bill means something. */
  public boolean hasBase() {
    return usual.isBase();
  }

  /** "saves 0.40 EUR (26.7%)", "costs 0.33 EUR more" or "costs the same". */
  public String verdict() {
    if (Math.abs(saving()) < LEAST) {
      return "costs the same";
    }
    if (costsMore()) {
      return "costs " + money(-saving()) + " more";
    }
    boolean isShare = hasBase() && saving() <= usual.cost();
    String share = isShare ? " (" + Figure.SAVING.shown(100 * saving() / usual.cost()) + "%)" : "";
    return "saves " + money(saving()) + share;
  }

  /** Such as "Against uncontrolled, the full-control plan saves 0.40 EUR (26.7%)." */
  public String sentence(Case planCase) {
    return "Against uncontrolled, the " + planCase.label() + " plan " + verdict() + ".";
  }

  /** Why the saving is not the difference of the bills; empty if it is. */
  public Optional<String> reckoning() {
    double billSaving = usual.cost() - planned.cost();
    double storedWorth = saving() - billSaving;
    if (Math.abs(storedWorth) < LEAST) {
      return Optional.empty();
    }
    String bill =
        Math.abs(billSaving) < LEAST
            ? "the same"
            : money(Math.abs(billSaving)) + (billSaving > 0 ? " lower" : " higher");
    return Optional.of(
        "Its bill is %s, %s the energy and heat that it leaves in store are worth %s %s."
            .formatted(
                bill,
                billSaving * storedWorth < 0 ? "but" : "and",
                money(Math.abs(storedWorth)),
                storedWorth > 0 ? "more" : "less"));
  }

  private String money(double amount) {
    return (Decimals.fixed(amount, 2) + " " + currency).strip();
  }
}
