package hems.serve.desk;

import hems.serve.work.Bundle;
import java.util.List;

/**
 * A scenario as a request brings it.
 *
 * @param scenario its name among the files
 * @param arguments options as {@code solve} takes them
 */
public record Submission(String scenario, Bundle files, List<String> arguments) {
  public Submission {
    arguments = List.copyOf(arguments);
  }
}
