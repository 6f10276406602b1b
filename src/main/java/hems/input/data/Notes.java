package hems.input.data;

import hems.input.data.table.Remark;
import java.util.ArrayList;
import java.util.List;

/** Gathers what was understood of a file, and what is doubtful, while it is being interpreted. */
final class Notes {
  /** A warning that matters only to a plan that uses the file around this second. */
  record Local(long from, long to, Remark remark) {}

  private static final int MOST = 5_000;

  private final List<String> account = new ArrayList<>();
  private final List<Remark> warnings = new ArrayList<>();
  private final List<Local> local = new ArrayList<>();

  void say(String phrase) {
    account.add(phrase);
  }

  void warn(int line, String message) {
    warnings.add(new Remark(line, message));
  }

  void warnAround(long from, long to, int line, String message) {
    if (local.size() < MOST) {
      local.add(new Local(from, to, new Remark(line, message)));
    }
  }

  List<String> account() {
    return List.copyOf(account);
  }

  List<Remark> warnings() {
    return List.copyOf(warnings);
  }

  List<Local> local() {
    return List.copyOf(local);
  }
}
