package hems.serve.store;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/**
 * One connection to the SQLite file, which threads use in turn. Other processes may share the file.
 */
public final class Database implements AutoCloseable {
  private static final int BUSY_MILLIS = 30_000;
  private static final ObjectMapper JSON =
      new ObjectMapper().setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE);

  private final Connection connection;
  private boolean inTransaction;

  /** Reads the row that a result stands on. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private Database(Connection connection) {
    this.connection = connection;
  }

  /** Makes the file, or brings its schema up to date. */
  public static Database open(Path file) {
    return open(file, Migrations.STEPS);
  }

  static Database open(Path file, List<String> migrations) {
    SQLiteConfig config = new SQLiteConfig();
    config.enforceForeignKeys(true);
    config.setBusyTimeout(BUSY_MILLIS);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    Database database;
    try {
      database = new Database(config.createConnection("jdbc:sqlite:" + file.toUri()));
    } catch (SQLException e) {
      throw new StoreException(file + " cannot be opened", e);
    }
    try {
      database.script(
          "PRAGMA auto_vacuum = FULL; PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 16000000");
      Migrations.apply(database, migrations);
      return database;
    } catch (StoreException e) {
      database.close();
      throw new StoreException(file.toString(), e);
    }
  }

  /**
   * Does all of some work or none of it, while no one else writes. It is on the disk afterwards.
   */
  public synchronized <T> T transaction(Supplier<T> work) {
    if (inTransaction) {
      return work.get();
    }
    script("BEGIN IMMEDIATE");
    inTransaction = true;
    try {
      T result = work.get();
      script("COMMIT");
      return result;
    } catch (RuntimeException | Error e) {
      try {
        script("ROLLBACK");
      } catch (StoreException rolledBackAlready) {
        e.addSuppressed(rolledBackAlready);
      }
      throw e;
    } finally {
      inTransaction = false;
    }
  }

  /** A transaction without a result. */
  public void change(Runnable work) {
    transaction(
        () -> {
          work.run();
          return true;
        });
  }

  synchronized void script(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    } catch (SQLException e) {
      throw fault(e);
    }
  }

  /** The number of rows that it changed. */
  synchronized int update(String sql, @Nullable Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      return statement.executeUpdate();
    } catch (SQLException e) {
      throw fault(e);
    }
  }

  synchronized <T> List<T> all(RowReader<T> reader, String sql, @Nullable Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      List<T> found = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          found.add(reader.read(rows));
        }
      }
      return found;
    } catch (SQLException e) {
      throw fault(e);
    }
  }

  <T> Optional<T> first(RowReader<T> reader, String sql, @Nullable Object... values) {
    return all(reader, sql, values).stream().findFirst();
  }

  long number(String sql, @Nullable Object... values) {
    return first(row -> row.getLong(1), sql, values).orElse(0L);
  }

  /** Records are kept as JSON, so their components' names are part of the schema. */
  static String encode(Record value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T extends Record> T decode(String json, Class<T> type) {
    try {
      return JSON.readValue(json, type);
    } catch (IOException e) {
      throw new StoreException("a record is damaged", e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw fault(e);
    }
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
  }

  private static StoreException fault(SQLException cause) {
    return new StoreException("the service's data cannot be read or written", cause);
  }
}
