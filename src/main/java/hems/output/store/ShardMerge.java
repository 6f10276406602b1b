package hems.output.store;

import hems.output.batch.BatchOutput;
import hems.output.format.Words;
import hems.output.solve.ResultFolder;
import hems.scenario.origin.Diagnostic;
import hems.study.batch.FolderNames;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Shard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** The folders of a batch's shards, to be joined into what one unsharded run would have written. */
public final class ShardMerge {
  private static final int MOST_MISSING = 10;

  private final List<Part> parts = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  private record Part(Path folder, ShardRecord record) {
    ResultFolder folderOf(Receipt receipt) {
      return new ResultFolder(folder.resolve(receipt.job().folder()));
    }
  }

  public ShardMerge(List<Path> folders) {
    folders.forEach(this::read);
    if (problems.isEmpty()) {
      requireOneBatch();
    }
    if (problems.isEmpty()) {
      requireEachShardOnce();
      parts.forEach(this::requireFilesUnchanged);
    }
  }

  /** Why the shards cannot be joined. The other methods need this to be empty. */
  public List<Diagnostic> problems() {
    return List.copyOf(problems);
  }

  public List<String> variedPaths() {
    return parts.get(0).record().variedPaths();
  }

  /** Present if the shards are those of a comparison. */
  public OptionalDouble interest() {
    boolean compares =
        parts.stream()
            .flatMap(part -> part.record().receipts().stream())
            .anyMatch(receipt -> !receipt.outturn().isEmpty());
    return compares ? OptionalDouble.of(parts.get(0).record().interest()) : OptionalDouble.empty();
  }

  public List<JobResult> results() {
    return parts.stream()
        .flatMap(part -> part.record().receipts().stream())
        .map(Receipt::result)
        .sorted(Comparator.comparingInt(result -> result.job().index()))
        .toList();
  }

  /** Copies the jobs' files to the batch's folder, and writes its summary. */
  public void save(BatchOutput batch) {
    Set<Job> copied = new HashSet<>();
    for (Part part : parts) {
      for (Receipt receipt : part.record().receipts()) {
        if (!receipt.files().isEmpty()) {
          Path target = batch.folder().resolve(receipt.job().folder());
          part.folderOf(receipt).copyTo(new ResultFolder(target));
          copied.add(receipt.job());
        }
      }
    }
    BatchFolder.finish(batch, copied::contains, Optional.empty());
  }

  private void read(Path folder) {
    Optional<ShardRecord> record = ShardRecord.in(folder);
    if (record.isPresent()) {
      parts.add(new Part(folder, record.get()));
    } else if (Files.exists(folder.resolve(ShardRecord.FILE))) {
      refuse(folder, ShardRecord.FILE + " is damaged, or comes from another version of hems");
    } else if (Files.isDirectory(folder)) {
      refuse(folder, "no finished shard here; run it to its end, with --shard I/N --resume");
    } else {
      refuse(folder, "no such folder");
    }
  }

  /** All pairs are compared, since a file may have been read by only two of the shards. */
  private void requireOneBatch() {
    for (int i = 1; i < parts.size(); i++) {
      Part part = parts.get(i);
      parts.subList(0, i).stream()
          .flatMap(earlier -> mismatch(part, earlier).stream())
          .findFirst()
          .ifPresent(mismatch -> refuse(part.folder(), mismatch));
    }
  }

  private static Optional<String> mismatch(Part part, Part earlier) {
    Optional<String> difference =
        part.record().shard().count() == earlier.record().shard().count()
            ? part.record().provenance().differenceFrom(earlier.record().provenance())
            : Optional.of("another number of shards");
    boolean sameInterest = part.record().interest() == earlier.record().interest();
    return difference
        .or(() -> sameInterest ? Optional.empty() : Optional.of("another --interest"))
        .map(what -> "does not match " + earlier.folder() + ": it was made with " + what);
  }

  private void requireEachShardOnce() {
    Map<Shard, Path> found = new HashMap<>();
    for (Part part : parts) {
      Path earlier = found.putIfAbsent(part.record().shard(), part.folder());
      if (earlier != null) {
        refuse(
            part.folder(),
            "shard " + part.record().shard() + " is repeated; it is also in " + earlier);
      }
    }
    int count = parts.get(0).record().shard().count();
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .mapToObj(number -> new Shard(number, count))
            .filter(shard -> !found.containsKey(shard))
            .map(Shard::toString)
            .toList();
    if (!missing.isEmpty()) {
      problems.add(
          Diagnostic.of(
              "missing shards: " + String.join(", ", Words.atMost(MOST_MISSING, missing))));
    }
  }

  private void requireFilesUnchanged(Part part) {
    for (Receipt receipt : part.record().receipts()) {
      if (!FolderNames.staysInside(receipt.job().folder())
          || !(receipt.files().isEmpty()
              || receipt.files().equals(part.folderOf(receipt).digest()))) {
        refuse(
            part.folder(),
            "the files of "
                + receipt.job().title()
                + " are not those that the shard wrote; run it again with --resume");
        return;
      }
    }
  }

  private void refuse(Path folder, String why) {
    problems.add(Diagnostic.of(folder + ": " + why));
  }
}
