package hems.output.store;

import hems.output.batch.BatchOutput;
import hems.output.batch.BatchPage;
import hems.output.batch.JunitXml;
import hems.output.files.FileNames;
import hems.output.files.Staging;
import hems.output.solve.ResultFolder;
import hems.output.solve.SummaryTable;
import hems.study.batch.Batch;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Provenance;
import hems.study.batch.Shard;
import hems.study.expect.Expectation;
import hems.study.saved.SavedResults;
import hems.study.summary.SummaryRow;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Where a batch keeps its summary, its journal, and a folder for each job. */
public final class BatchFolder implements Batch.Store, AutoCloseable {

  private static final String JOURNAL = ".hems-journal";
  private static final List<String> OWNED =
      List.of(SavedResults.SUMMARY, FileNames.EXPECTATIONS, ShardRecord.FILE);

  private final Path path;
  private final boolean summaryOnly;
  private final Journal journal;
  private final Map<Integer, String> filesOfJob = new ConcurrentHashMap<>();

  public BatchFolder(Path path, boolean summaryOnly, boolean resume) {
    Staging.requireWritable(path);
    this.path = path;
    this.summaryOnly = summaryOnly;
    this.journal = new Journal(path.resolve(JOURNAL), resume);
  }

  @Override
  public Optional<List<SummaryRow>> finished(Job job, String fingerprint) {
    Optional<Journal.Entry> earlier =
        journal
            .of(job)
            .filter(entry -> entry.fingerprint().equals(fingerprint))
            .filter(entry -> summaryOnly || entry.files().equals(folderOf(job).digest()));
    if (!summaryOnly) {
      earlier.ifPresent(entry -> filesOfJob.put(job.index(), entry.files()));
    }
    return earlier.map(Journal.Entry::rows);
  }

  @Override
  public void save(Batch.Finished work) {
    Job job = work.summary().job();
    if (!summaryOnly) {
      folderOf(job).write(work.result(), work.settings(), work.summary());
      filesOfJob.put(job.index(), folderOf(job).digest());
    }
    journal.add(Receipt.of(work.summary(), work.fingerprint(), filesOf(job)));
  }

  /** Writes the summary of a whole batch. */
  public void finish(BatchOutput batch) {
    finish(batch, this::hasFiles, Optional.empty());
  }

  /** Writes the summary of a shard, and what a merge needs to know of it. */
  public void finish(BatchOutput batch, Shard shard, Provenance provenance) {
    List<Receipt> receipts = batch.results().stream().map(this::receipt).toList();
    finish(
        batch,
        this::hasFiles,
        Optional.of(new ShardRecord(shard, provenance, batch.variedPaths(), receipts)));
  }

  static void finish(BatchOutput batch, Predicate<Job> hasFiles, Optional<ShardRecord> shard) {
    try (Staging files = new Staging(batch.folder())) {
      List<Expectation.Check> checks = batch.checks();
      if (!checks.isEmpty()) {
        files.add(FileNames.EXPECTATIONS, new JunitXml(checks));
      }
      files.add(FileNames.INDEX, new BatchPage(batch, hasFiles));
      files.add(SavedResults.SUMMARY, SummaryTable.csv(batch.variedPaths(), batch.results()));
      shard.ifPresent(record -> files.add(ShardRecord.FILE, record));
      files.commit(OWNED);
    }
  }

  @Override
  public void close() {
    journal.close();
  }

  private Receipt receipt(JobResult result) {
    return Receipt.of(result, "", filesOf(result.job()));
  }

  private boolean hasFiles(Job job) {
    return !filesOf(job).isEmpty();
  }

  private String filesOf(Job job) {
    return filesOfJob.getOrDefault(job.index(), "");
  }

  private ResultFolder folderOf(Job job) {
    return new ResultFolder(path.resolve(job.folder()));
  }
}
