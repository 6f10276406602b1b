package hems.input.fault;

import java.nio.file.Path;
import java.util.List;

/** Why a data file cannot be used. It names no file, so that it can be cached with the content. */
public final class DataFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  /** The line is counted from 1, or is 0 where the fault is with the whole file. */
  public DataFault(int line, String message) {
    super(message, null, false, false);
    this.line = line;
  }

  /** The same fault with more said. */
  public DataFault plus(String more) {
    return new DataFault(line, getMessage() + more);
  }

  /** The fault as an error in the file that a scenario's key names. */
  public InputException in(Path file, String key) {
    return new InputException(
        List.of(new Remark(line, String.valueOf(getMessage())).in(file, key)));
  }
}
