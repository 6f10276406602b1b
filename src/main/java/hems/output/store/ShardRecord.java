package hems.output.store;

import hems.output.format.Content;
import hems.study.batch.Provenance;
import hems.study.batch.Shard;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a shard leaves for the merge. It is written last, so it also says that the shard ended. */
record ShardRecord(
    Shard shard, Provenance provenance, List<String> variedPaths, List<Receipt> receipts)
    implements Content {
  static final String FILE = "hems-shard.json";

  /** Empty if the folder has none, or a damaged one. */
  static Optional<ShardRecord> in(Path folder) {
    try {
      return Optional.ofNullable(
              Journal.MAPPER.readValue(folder.resolve(FILE).toFile(), ShardRecord.class))
          .filter(record -> record.receipts.stream().allMatch(Receipt::isWellFormed));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    Journal.MAPPER.writeValue(out, this);
  }
}
