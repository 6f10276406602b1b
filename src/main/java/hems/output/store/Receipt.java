package hems.output.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hems.study.batch.HomeLoad;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Outturn;
import hems.study.batch.Pricing;
import hems.study.summary.SummaryRow;
import java.util.List;

/**
 * The saved form of a finished job.
 *
 * @param files a digest of its folder; empty if it wrote none
 * @param outturn none or one
 * @param load none or one
 */
record Receipt(
    Job job,
    String fingerprint,
    String files,
    List<List<String>> rows,
    Pricing pricing,
    List<Outturn> outturn,
    List<HomeLoad> load) {
  static Receipt of(JobResult result, String fingerprint, String files) {
    return new Receipt(
        result.job(),
        fingerprint,
        files,
        result.rows().stream().map(SummaryRow::cells).toList(),
        result.pricing(),
        result.outturn().stream().toList(),
        result.load().stream().toList());
  }

  /** Adds what earlier releases did not store. */
  static JsonNode upToDate(JsonNode stored) {
    if (stored instanceof ObjectNode receipt) {
      receipt.putIfAbsent("pricing", Journal.MAPPER.valueToTree(Pricing.UNKNOWN));
      receipt.putIfAbsent("outturn", receipt.arrayNode());
      receipt.putIfAbsent("load", receipt.arrayNode());
      if (receipt.get("pricing") instanceof ObjectNode pricing) {
        pricing.putIfAbsent("hasBase", pricing.booleanNode(true));
      }
    }
    return stored;
  }

  /** False for one that was damaged, or that a version with more columns wrote. */
  boolean isWellFormed() {
    try {
      return rows.stream()
          .allMatch(row -> SummaryRow.ofCells(row).cells().subList(0, row.size()).equals(row));
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      return false;
    }
  }

  JobResult result() {
    return new JobResult(
        job,
        rows.stream().map(SummaryRow::ofCells).toList(),
        pricing,
        outturn.stream().findFirst(),
        load.stream().findFirst());
  }
}
