package hems.serve.store;

import hems.serve.work.Bundle;
import java.util.Optional;

/** The files that were sent. A home shares them with its plans. */
public record Inputs(Database database) {
  /** Call it in the transaction that stores what refers to them. */
  public long add(byte[] zip) {
    return database.number("INSERT INTO inputs (zip) VALUES (?) RETURNING id", (Object) zip);
  }

  public Optional<Bundle> find(long id) {
    return database
        .first(row -> row.getBytes(1), "SELECT zip FROM inputs WHERE id = ?", id)
        .map(Bundle::unzip);
  }

  public void dropUnused() {
    database.update(
        "DELETE FROM inputs WHERE id NOT IN (SELECT input FROM plans) AND id NOT IN (SELECT input FROM homes)");
  }
}
