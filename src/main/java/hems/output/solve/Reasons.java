package hems.output.solve;

import static hems.output.html.Html.each;
import static hems.output.html.Html.text;

import hems.output.format.TextPage;
import hems.output.html.Html;
import hems.plan.Conflict;
import hems.plan.Status;
import hems.scenario.origin.Origin;
import hems.study.CaseResult;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Why a case has no plan and what would mend that, for the terminal and for a page. */
public final class Reasons {
  private static final String BEST_EFFORT =
      "--best-effort gives the plan that misses the requests least.";

  private Reasons() {}

  public static List<String> lines(CaseResult.Unplanned result) {
    if (result.conflicts().isEmpty()) {
      return List.of(result.message());
    }
    List<String> lines = new ArrayList<>();
    for (Conflict conflict : result.conflicts()) {
      lines.add(conflict.summary());
      conflict.requests().forEach(request -> lines.add("  " + place(request)));
      String lead = "  To mend it, ";
      for (Conflict.Remedy remedy : conflict.remedies()) {
        lines.add(lead + remedy(remedy));
        lead = "  or ";
      }
    }
    return lines;
  }

  public static void suggestBestEffort(TextPage page, Collection<? extends CaseResult> results) {
    if (results.stream().anyMatch(each -> each.status() == Status.INFEASIBLE)) {
      page.indented(List.of(BEST_EFFORT));
    }
  }

  public static Html html(String heading, CaseResult.Unplanned result) {
    Html reasons =
        result.conflicts().isEmpty()
            ? text(result.message()).in("p")
            : Html.of(
                each(result.conflicts(), Reasons::conflict),
                text(BEST_EFFORT).styled("p", "aside"));
    return reasons.under(heading, "problem");
  }

  private static Html conflict(Conflict conflict) {
    List<String> remedies = conflict.remedies().stream().map(Reasons::remedy).toList();
    return Html.of(
        text(conflict.summary()).in("h3"),
        Html.list(conflict.requests().stream().map(Reasons::place).toList()),
        remedies.isEmpty() ? Html.NONE : text("Any one of these mends it:").in("p"),
        Html.list(remedies));
  }

  private static String remedy(Conflict.Remedy remedy) {
    Optional<Origin> where = remedy.changes().stream().map(Conflict.Change::origin).findFirst();
    return remedy.advice() + where.map(origin -> " (" + origin.place() + ")").orElse("");
  }

  private static String place(Origin request) {
    return request.place() + ": " + request.key() + (request.byDefault() ? " (by default)" : "");
  }
}
