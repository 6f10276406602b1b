package hems.output.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hems.output.format.Content;
import hems.study.batch.Provenance;
import hems.study.batch.Shard;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a shard leaves for the merge. It is written last, so it also says that the shard ended.
 *
 * @param interest by which a comparison is ranked; 0 in a batch
 */
record ShardRecord(
    Shard shard,
    Provenance provenance,
    List<String> variedPaths,
    List<Receipt> receipts,
    double interest)
    implements Content {
  static final String FILE = "hems-shard.json";

  /** Empty if the folder has none, or a damaged one. */
  static Optional<ShardRecord> in(Path folder) {
    try {
      JsonNode stored = Journal.MAPPER.readTree(folder.resolve(FILE).toFile());
      stored.path("receipts").forEach(Receipt::upToDate);
      if (stored instanceof ObjectNode record && !record.has("interest")) {
        record.put("interest", 0.0);
      }
      return Optional.ofNullable(Journal.MAPPER.treeToValue(stored, ShardRecord.class))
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
