package hems.cli.console;

import hems.output.format.Progress;
import hems.output.format.TextPage.Tone;
import hems.scenario.origin.Diagnostic;
import hems.study.Failures;
import hems.study.StudyOptions;
import hems.study.batch.Batch;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Jobs;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.util.List;

/** Tells on standard error how a batch is going, and of each job that goes wrong. */
public record BatchProgress(Console console, Progress progress, StudyOptions options)
    implements Batch.Listener {

  @Override
  public void read(Jobs.Input input) {
    List<Diagnostic> warnings =
        Lists.followedBy(input.reading().warnings(), options.warnings(input.reading()));
    if (!warnings.isEmpty()) {
      progress.interject(page -> console.warn(warnings));
    }
  }

  @Override
  public void failed(Job job, Throwable failure) {
    progress.interject(
        page -> {
          page.line(Tone.BAD, job.title() + " could not be run:");
          console.error(Failures.explain(failure));
        });
    progress.advance(job.title());
  }

  @Override
  public void ended(JobResult result, boolean resumed) {
    String title = result.job().title();
    for (SummaryRow row : result.rows()) {
      if (Exit.of(row) != Exit.DONE) {
        String what = title + ", " + row.caseLabel() + ": " + row.status().label();
        progress.interject(page -> page.line(Tone.BAD, what + ": " + row.message()));
      }
    }
    if (resumed) {
      progress.skip(title + " is unchanged, skipped");
    } else {
      progress.advance(title);
    }
  }
}
