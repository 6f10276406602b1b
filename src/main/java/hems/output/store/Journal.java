package hems.output.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import hems.output.files.OutputException;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A batch's record of finished jobs: a line of JSON for each, added once its files are in place. A
 * line that was cut short is not JSON, and so does not count.
 */
final class Journal implements AutoCloseable {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .build();

  private final Path file;
  private final FileChannel channel;
  private final Map<String, Entry> byFolder = new ConcurrentHashMap<>();

  /** What a {@link Receipt} says, in less memory. */
  record Entry(String fingerprint, String files, JobResult result) {
    Entry(Receipt receipt) {
      this(receipt.fingerprint(), receipt.files(), receipt.result());
    }
  }

  /** Opens the journal, which is emptied unless the batch is to be resumed. */
  Journal(Path file, boolean resume) {
    this.file = file;
    try {
      channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      if (isInUse()) {
        channel.close();
        throw new IOException("another batch is running in this folder");
      }
      if (resume) {
        load();
      } else {
        channel.truncate(0);
      }
    } catch (IOException e) {
      throw new OutputException(file, e);
    }
  }

  Optional<Entry> of(Job job) {
    return Optional.ofNullable(byFolder.get(job.folder()));
  }

  /** The line break comes first, so that a line that was cut short cannot run into this one. */
  synchronized void add(Receipt receipt) {
    try {
      ByteBuffer line = StandardCharsets.UTF_8.encode("\n" + MAPPER.writeValueAsString(receipt));
      while (line.hasRemaining()) {
        channel.write(line);
      }
    } catch (IOException e) {
      throw new OutputException(file, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new OutputException(file, e);
    }
  }

  private boolean isInUse() {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException noLocksOnThisFileSystem) {
      return false;
    }
  }

  private void load() throws IOException {
    BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Channels.newInputStream(channel), StandardCharsets.UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      parse(line).ifPresent(receipt -> byFolder.put(receipt.job().folder(), new Entry(receipt)));
    }
  }

  private static Optional<Receipt> parse(String line) {
    try {
      return Optional.ofNullable(
              MAPPER.treeToValue(Receipt.upToDate(MAPPER.readTree(line)), Receipt.class))
          .filter(Receipt::isWellFormed);
    } catch (JsonProcessingException cutShort) {
      return Optional.empty();
    }
  }
}
