package hems.cli.console;

import hems.input.fault.InputException;
import hems.output.files.OutputException;
import hems.plan.Status;
import hems.study.summary.SummaryRow;
import java.util.Comparator;
import java.util.stream.Stream;

/** How a command ended. */
public enum Exit {
  DONE(0),
  FAILED(1),
  BAD_INPUT(2),
  IMPOSSIBLE(3),
  TIMEOUT(4);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  public static Exit of(SummaryRow row) {
    boolean unread = row.status() == Status.ERROR && row.planCase().isEmpty();
    return unread ? BAD_INPUT : of(row.status());
  }

  public static Exit of(Status status) {
    return switch (status) {
      case SIMULATED, OPTIMAL, FEASIBLE, OVER_LIMIT, BEST_EFFORT -> DONE;
      case INFEASIBLE -> IMPOSSIBLE;
      case TIMEOUT -> TIMEOUT;
      case ERROR -> FAILED;
    };
  }

  public static Exit of(Throwable failure) {
    boolean usersCanMend = failure instanceof InputException || failure instanceof OutputException;
    return usersCanMend ? BAD_INPUT : FAILED;
  }

  /** The lowest code other than 0, if there is one. */
  public static Exit lowest(Stream<Exit> exits) {
    return exits.filter(exit -> exit != DONE).min(Comparator.comparingInt(Exit::code)).orElse(DONE);
  }
}
