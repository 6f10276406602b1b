package hems.input.data.query;

import hems.input.fault.Remark;
import java.util.ArrayList;
import java.util.List;

/** Gathers what was understood of a file, and what is doubtful, while it is being interpreted. */
public final class Notes {
  /** A warning that matters only to a plan that uses the file around this second. */
  public record Local(long from, long to, Remark remark) {}

  private static final int MOST = 5_000;

  private final List<String> account = new ArrayList<>();
  private final List<Remark> warnings = new ArrayList<>();
  private final List<Local> local = new ArrayList<>();

  public void say(String phrase) {
    account.add(phrase);
  }

  public void warn(int line, String message) {
    warnings.add(new Remark(line, message));
  }

  public void warnAround(long from, long to, int line, String message) {
    if (local.size() < MOST) {
      local.add(new Local(from, to, new Remark(line, message)));
    }
  }

  public List<String> account() {
    return List.copyOf(account);
  }

  public List<Remark> warnings() {
    return List.copyOf(warnings);
  }

  public List<Local> local() {
    return List.copyOf(local);
  }
}
