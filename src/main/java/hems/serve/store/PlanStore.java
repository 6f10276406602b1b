package hems.serve.store;

import hems.serve.work.Bundle;
import hems.serve.work.Conclusion;
import hems.serve.work.Delivery;
import hems.serve.work.WorkOrder;
import hems.serve.work.Workshop;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;

/** The plans, of which those that have not ended are the queue. */
public record PlanStore(Database database) {
  private static final String PLANS = "SELECT * FROM plans WHERE ";
  private static final String UNFINISHED = "status IN ('queued', 'running')";

  /** What a home needs of its plans: the last with a timetable, and the last to go on from. */
  private static final String NOT_NEEDED =
      """
      turn NOT IN (
        SELECT max(turn) FROM plans WHERE home NOT NULL AND until_ms NOT NULL GROUP BY owner, home
        UNION SELECT max(turn) FROM plans WHERE home NOT NULL AND continuable GROUP BY owner, home)
      """;

  /** The plan whose turn it is in one user's queue, or in one home's. */
  public record Waiting(long turn, long owner, Optional<String> home) {}

  /** Which of a home's plans count. */
  public enum Among {
    ALL("1"),
    ENDED("ended_ms NOT NULL"),
    WITH_A_TIMETABLE("until_ms NOT NULL"),
    CONTINUABLE("continuable");

    private final String condition;

    Among(String condition) {
      this.condition = condition;
    }
  }

  /** Queues a plan. */
  public StoredPlan add(
      long owner,
      Optional<String> home,
      Workshop.Checked checked,
      WorkOrder order,
      long input,
      long bytes,
      Instant accepted) {
    return database
        .first(
            PlanStore::read,
            """
            INSERT INTO plans (id, owner, home, name, accepted_ms, bytes, input, conclusion, work_order)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING *
            """,
            UUID.randomUUID().toString(),
            owner,
            home.orElse(null),
            checked.name(),
            accepted.toEpochMilli(),
            bytes,
            input,
            Database.encode(new Conclusion(0, List.of(), checked.warnings(), List.of())),
            Database.encode(order))
        .orElseThrow();
  }

  /** Gives a plan that is still queued another order. */
  public StoredPlan amend(StoredPlan plan, WorkOrder order, long input) {
    return database
        .first(
            PlanStore::read,
            "UPDATE plans SET work_order = ?, input = ? WHERE turn = ? RETURNING *",
            Database.encode(order),
            input,
            plan.turn())
        .orElseThrow();
  }

  public Optional<StoredPlan> find(long owner, String id) {
    return database.first(PlanStore::read, PLANS + "id = ? AND owner = ?", id, owner);
  }

  /** The newest first. */
  public List<StoredPlan> before(long turn, long owner, int most) {
    return database.all(
        PlanStore::read,
        PLANS
            + "turn IN (SELECT turn FROM plans WHERE owner = ? AND turn < ? ORDER BY turn DESC LIMIT ?) ORDER BY turn DESC",
        owner,
        turn,
        most);
  }

  public Optional<StoredPlan> latest(long owner, String home, Among among) {
    return database.first(
        PlanStore::read,
        PLANS + "owner = ? AND home = ? AND " + among.condition + " ORDER BY turn DESC LIMIT 1",
        owner,
        home);
  }

  public Optional<Bundle> output(StoredPlan plan) {
    return database
        .first(row -> row.getBytes(1), "SELECT zip FROM outputs WHERE turn = ?", plan.turn())
        .map(Bundle::unzip);
  }

  public long unfinished() {
    return database.number("SELECT count(*) FROM plans WHERE " + UNFINISHED);
  }

  /** Without those of the user's homes. */
  public long unfinished(long owner) {
    return database.number(
        "SELECT count(*) FROM plans INDEXED BY plans_by_status WHERE owner = ? AND home IS NULL AND "
            + UNFINISHED,
        owner);
  }

  public long unfinished(long owner, String home) {
    return database.number(
        "SELECT count(*) FROM plans WHERE owner = ? AND home = ? AND " + UNFINISHED, owner, home);
  }

  public long bytes(long owner) {
    return database.number("SELECT sum(bytes) FROM plans WHERE owner = ?", owner);
  }

  public List<Waiting> waiting() {
    return database.all(
        row -> new Waiting(row.getLong(1), row.getLong(2), Optional.ofNullable(row.getString(3))),
        "SELECT min(turn), owner, home FROM plans WHERE status = 'queued' GROUP BY owner, home");
  }

  /** Empty if it has been deleted. */
  public Optional<StoredPlan> start(long turn) {
    return database.transaction(
        () ->
            database.first(
                PlanStore::read,
                "UPDATE plans SET status = 'running', starts = starts + 1 WHERE turn = ? RETURNING *",
                turn));
  }

  /** Queues a running plan again. */
  public void putBack(StoredPlan plan, int starts) {
    database.update(
        "UPDATE plans SET status = 'queued', starts = ? WHERE turn = ? AND status = 'running'",
        starts,
        plan.turn());
  }

  /** Queues again what was running when the service was killed. */
  public void recover() {
    database.update("UPDATE plans SET status = 'queued' WHERE status = 'running'");
  }

  /** Does nothing if the plan has been deleted or put back. */
  public void end(StoredPlan plan, Delivery delivery, Instant ended) {
    byte[] zip = delivery.files().zip();
    StoredPlan.State state =
        delivery.conclusion().exitCode() == 0 ? StoredPlan.State.DONE : StoredPlan.State.FAILED;
    database.change(
        () -> {
          int found =
              database.update(
                  """
                  UPDATE plans SET status = ?, ended_ms = ?, until_ms = ?, continuable = ?, conclusion = ?,
                    bytes = bytes + ? WHERE turn = ? AND status = 'running'
                  """,
                  state.label(),
                  ended.toEpochMilli(),
                  delivery.until().map(Instant::toEpochMilli).orElse(null),
                  delivery.canBeContinued(),
                  Database.encode(delivery.conclusion()),
                  zip.length,
                  plan.turn());
          if (found > 0) {
            database.update("INSERT INTO outputs (turn, zip) VALUES (?, ?)", plan.turn(), zip);
          }
        });
  }

  /** False if a home still needs it. */
  public boolean delete(StoredPlan plan) {
    return deleteWhere("turn = ? AND " + NOT_NEEDED, plan.turn()) > 0;
  }

  public void deleteAllOf(long owner, String home) {
    deleteWhere("owner = ? AND home = ?", owner, home);
  }

  /** Spares what homes need. */
  public void deleteEndedBefore(Instant moment) {
    deleteWhere("ended_ms < ? AND " + NOT_NEEDED, moment.toEpochMilli());
  }

  /** Spares what the home needs. */
  public void keepLatest(long owner, String home, int count) {
    deleteWhere(
        "turn IN (SELECT turn FROM plans WHERE owner = ? AND home = ? AND ended_ms NOT NULL ORDER BY turn DESC LIMIT -1 OFFSET ?) AND "
            + NOT_NEEDED,
        owner,
        home,
        count);
  }

  private int deleteWhere(String condition, Object... values) {
    return database.transaction(
        () -> {
          int deleted = database.update("DELETE FROM plans WHERE " + condition, values);
          if (deleted > 0) {
            new Inputs(database).dropUnused();
          }
          return deleted;
        });
  }

  private static StoredPlan read(ResultSet row) throws SQLException {
    return new StoredPlan(
        row.getLong("turn"),
        row.getString("id"),
        row.getLong("owner"),
        Optional.ofNullable(row.getString("home")),
        row.getString("name"),
        StoredPlan.State.valueOf(row.getString("status").toUpperCase(Locale.ROOT)),
        row.getInt("starts"),
        Instant.ofEpochMilli(row.getLong("accepted_ms")),
        moment(row, "ended_ms"),
        moment(row, "until_ms"),
        row.getLong("input"),
        Database.decode(row.getString("conclusion"), Conclusion.class),
        Database.decode(row.getString("work_order"), WorkOrder.class));
  }

  private static Optional<Instant> moment(ResultSet row, String column) throws SQLException {
    long millis = row.getLong(column);
    return row.wasNull() ? Optional.empty() : Optional.of(Instant.ofEpochMilli(millis));
  }
}
