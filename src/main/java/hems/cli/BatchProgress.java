package hems.cli;

import hems.output.format.Progress;
import hems.output.format.TextPage.Tone;
import hems.scenario.Diagnostic;
import hems.study.batch.Batch;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.summary.SummaryRow;
import java.util.List;

/** Tells on standard error how a batch is going, and of each job that goes wrong. */
record BatchProgress(Console console, Progress progress) implements Batch.Listener {
  @Override
  public void warned(List<Diagnostic> warnings) {
    if (!warnings.isEmpty()) {
      progress.interject(page -> console.warn(warnings));
    }
  }

  @Override
  public void failed(Job job, List<Diagnostic> errors) {
    progress.interject(
        page -> {
          page.line(Tone.BAD, job.title() + " could not be run:");
          console.error(errors);
        });
  }

  @Override
  public void solved(JobResult result) {
    for (SummaryRow row : result.rows()) {
      if (Exit.of(row) != Exit.DONE) {
        String what = result.job().title() + ", " + row.caseLabel() + ": " + row.status().label();
        progress.interject(page -> page.line(Tone.BAD, what + ": " + row.message()));
      }
    }
  }

  @Override
  public void ended(Job job, boolean resumed) {
    if (resumed) {
      progress.skip(job.title() + " is unchanged, skipped");
    } else {
      progress.advance(job.title());
    }
  }
}
