package hems.serve.work;

import hems.study.StudyOptions;
import hems.study.StudyResult;
import java.util.List;

/** What the service takes over from the command line. */
public interface SolveConventions {
  /** What the options of {@code solve} ask for. */
  record Asked(StudyOptions options, double minGain) {}

  /**
   * Reads options such as {@code --gap=1%}.
   *
   * @throws InputException if they are faulty
   */
  Asked parse(List<String> arguments);

  int exitCode(StudyResult result);

  int exitCode(Throwable failure);
}
