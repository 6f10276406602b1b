package hems.output.store;

import hems.output.batch.BatchOutput;
import hems.output.batch.BatchPage;
import hems.output.batch.JunitXml;
import hems.output.files.FileNames;
import hems.output.files.Staging;
import hems.output.solve.ResultFolder;
import hems.output.street.FeederFiles;
import hems.study.batch.Digest;
import hems.study.batch.Fingerprints;
import hems.study.batch.HomeLoad;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Jobs;
import hems.study.batch.Shard;
import hems.study.saved.SavedResults;
import hems.study.street.Coordination;
import hems.study.street.StreetBatch;
import hems.text.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Where a batch keeps its summary, its journal, and a folder for each job. */
public final class BatchFolder implements StreetBatch.Store, AutoCloseable {

  private static final String JOURNAL = ".hems-journal";
  private static final String COORDINATION = ".hems-feeder";
  static final List<String> OWNED =
      List.of(SavedResults.SUMMARY, FileNames.EXPECTATIONS, ShardRecord.FILE);

  private final Path path;
  private final boolean summaryOnly;
  private final Fingerprints fingerprints;
  private final Journal journal;
  private final Map<Integer, String> filesOfJob = new ConcurrentHashMap<>();
  private final Map<Integer, Integer> loadOfJob = new ConcurrentHashMap<>();

  /** What coordination found for the homes that have this digest. */
  record StreetReceipt(String homes, Coordination found) {}

  public BatchFolder(Path path, boolean summaryOnly, boolean resume, Fingerprints fingerprints) {
    Staging.requireWritable(path);
    this.path = path;
    this.summaryOnly = summaryOnly;
    this.fingerprints = fingerprints;
    this.journal = new Journal(path.resolve(JOURNAL), resume);
  }

  @Override
  public Optional<JobResult> finished(Jobs.Input input) {
    Job job = input.job();
    String fingerprint = fingerprints.of(input);
    Optional<Journal.Entry> earlier =
        journal
            .of(job)
            .filter(entry -> entry.fingerprint().equals(fingerprint))
            .filter(entry -> summaryOnly || entry.files().equals(folderOf(job).digest()));
    if (!summaryOnly) {
      earlier.ifPresent(entry -> filesOfJob.put(job.index(), entry.files()));
    }
    earlier.flatMap(entry -> entry.result().load()).ifPresent(load -> note(job, load));
    return earlier.map(Journal.Entry::result);
  }

  @Override
  public void add(Jobs.Input input, JobResult result) {
    Job job = result.job();
    if (!summaryOnly) {
      filesOfJob.put(job.index(), folderOf(job).digest());
    }
    result.load().ifPresent(load -> note(job, load));
    journal.add(Receipt.of(result, fingerprints.of(input), filesOf(job)));
  }

  private void note(Job job, HomeLoad load) {
    loadOfJob.put(job.index(), load.netKw().hashCode());
  }

  @Override
  public Optional<Coordination> coordination(List<Jobs.Input> homes) {
    try {
      return Optional.ofNullable(
              Journal.MAPPER.readValue(path.resolve(COORDINATION).toFile(), StreetReceipt.class))
          .filter(receipt -> receipt.homes().equals(digestOf(homes)))
          .map(StreetReceipt::found);
    } catch (IOException noneOrDamaged) {
      return Optional.empty();
    }
  }

  @Override
  public void add(List<Jobs.Input> homes, Coordination coordination) {
    StreetReceipt receipt = new StreetReceipt(digestOf(homes), coordination);
    Staging.write(path.resolve(COORDINATION), out -> Journal.MAPPER.writeValue(out, receipt));
  }

  /** The journal's entries count too, so that homes of two coordinations are never mixed. */
  private String digestOf(List<Jobs.Input> homes) {
    return Digest.of(
        homes.stream()
            .map(home -> fingerprints.of(home) + loadOfJob.get(home.job().index()))
            .toList());
  }

  /** Writes the summary, and for a shard also what a merge needs to know of it. */
  public void finish(BatchOutput batch, Optional<Shard> shard) {
    finish(batch, job -> !filesOf(job).isEmpty(), shard.map(part -> recordOf(batch, part, 0)));
  }

  /** Writes one shard of a comparison, which only the merge can rank. */
  public void finishShard(BatchOutput batch, Shard shard, double interest) {
    finish(batch, job -> false, Optional.of(recordOf(batch, shard, interest)));
  }

  static void finish(BatchOutput batch, Predicate<Job> hasFiles, Optional<ShardRecord> shard) {
    try (Staging files = new Staging(batch.folder())) {
      if (!batch.checks().isEmpty()) {
        files.add(FileNames.EXPECTATIONS, new JunitXml(batch.checks()));
      }
      files.add(FileNames.INDEX, new BatchPage(batch, hasFiles, List.of()));
      batch.feederFiles().ifPresent(street -> street.addTo(files));
      files.add(SavedResults.SUMMARY, batch.summary());
      shard.ifPresent(record -> files.add(ShardRecord.FILE, record));
      files.commit(Lists.followedBy(OWNED, FeederFiles.ownIn(batch.folder())));
    }
  }

  @Override
  public void close() {
    journal.close();
  }

  private ShardRecord recordOf(BatchOutput batch, Shard shard, double interest) {
    List<Receipt> receipts =
        batch.results().stream().map(each -> Receipt.of(each, "", filesOf(each.job()))).toList();
    return new ShardRecord(
        shard, fingerprints.provenance(), batch.variedPaths(), receipts, interest);
  }

  private String filesOf(Job job) {
    return filesOfJob.getOrDefault(job.index(), "");
  }

  private ResultFolder folderOf(Job job) {
    return new ResultFolder(path.resolve(job.folder()));
  }
}
