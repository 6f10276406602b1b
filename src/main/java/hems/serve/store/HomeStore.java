package hems.serve.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The homes. */
public record HomeStore(Database database) {
  public void save(StoredHome home) {
    database.update(
        """
        INSERT INTO homes (owner, name, input, setup) VALUES (?, ?, ?, ?)
        ON CONFLICT DO UPDATE SET input = excluded.input, setup = excluded.setup
        """,
        home.owner(),
        home.name(),
        home.input(),
        Database.encode(home.setup()));
  }

  public Optional<StoredHome> find(long owner, String name) {
    return database.first(
        HomeStore::read, "SELECT * FROM homes WHERE owner = ? AND name = ?", owner, name);
  }

  public List<StoredHome> of(long owner) {
    return database.all(
        HomeStore::read, "SELECT * FROM homes WHERE owner = ? ORDER BY name", owner);
  }

  /** Those that someone can ask about. Once there are users, those of nobody rest. */
  public List<StoredHome> inUse() {
    return database.all(
        HomeStore::read,
        "SELECT * FROM homes WHERE owner > 0 OR NOT EXISTS (SELECT 1 FROM users WHERE id > 0)");
  }

  /** With its plans. */
  public void delete(StoredHome home) {
    database.change(
        () -> {
          database.update(
              "DELETE FROM homes WHERE owner = ? AND name = ?", home.owner(), home.name());
          new Inputs(database).dropUnused();
        });
  }

  private static StoredHome read(ResultSet row) throws SQLException {
    return new StoredHome(
        row.getLong("owner"),
        row.getString("name"),
        row.getLong("input"),
        Database.decode(row.getString("setup"), StoredHome.Setup.class));
  }
}
