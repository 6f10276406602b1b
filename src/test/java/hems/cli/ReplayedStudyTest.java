package hems.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.expect.Expectation;
import hems.study.expect.ExpectationFile;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nagpal and others plan at every step. Twice a day, and at each request, keeps the test short. */
class ReplayedStudyTest {
  private static final Path STUDY = Path.of("scenarios/nagpal");

  @TempDir Path out;

  @Test
  void meetsItsExpectationsAndEveryRequest() throws IOException {
    List<JobResult> weeks =
        List.of(
            week("thermostats", "--case=uncontrolled"),
            week("thermal-only", "--case=full-control"),
            week("full-control", "--case=full-control"));
    assertThat(ExpectationFile.read(STUDY.resolve("replay-expect.csv"), List.of()))
        .flatMap(expectation -> expectation.against(weeks))
        .allMatch(Expectation.Check::met);
    assertThat(weeks.subList(1, 3)).allMatch(week -> week.rows().get(0).message().isEmpty());
  }

  @Test
  void withNoticeThePeakKeepsToTheCap() throws IOException {
    SummaryRow row = week("full-control", "--case=full-control", "--notice=1day").rows().get(0);
    assertThat(row.get(Figure.PEAK_IMPORT).orElseThrow()).isLessThanOrEqualTo(4);
  }

  private JobResult week(String name, String... options) throws IOException {
    List<Object> args =
        new ArrayList<>(
            List.of(
                "replay",
                STUDY.resolve(name + ".yaml"),
                "--out",
                out.resolve(name),
                "--replan=12h",
                "--look-ahead=24h",
                "--forecast=perfect",
                "--prices-at=start"));
    args.addAll(List.of(options));
    Ran.hems(args.toArray()).exits(0);
    List<String> cells = Fixtures.rows(out.resolve(name).resolve("summary.csv")).get(0).toList();
    return new JobResult(
        new Job(0, name, List.of(), ""),
        List.of(SummaryRow.ofCells(cells.subList(1, cells.size()))));
  }
}
