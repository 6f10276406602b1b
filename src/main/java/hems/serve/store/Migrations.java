package hems.serve.store;

import java.util.List;

/**
 * The schema. Its version is the number of steps that have been taken; a released step never
 * changes.
 */
final class Migrations {
  static final List<String> STEPS =
      List.of(
          """
          CREATE TABLE users (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            name TEXT NOT NULL UNIQUE,
            token_hash TEXT UNIQUE);
          INSERT INTO users (id, name) VALUES (0, '');
          CREATE TABLE inputs (id INTEGER PRIMARY KEY AUTOINCREMENT, zip BLOB NOT NULL);
          CREATE TABLE homes (
            owner INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
            name TEXT NOT NULL,
            input INTEGER NOT NULL REFERENCES inputs,
            setup TEXT NOT NULL,
            PRIMARY KEY (owner, name));
          CREATE TABLE plans (
            turn INTEGER PRIMARY KEY AUTOINCREMENT,
            id TEXT NOT NULL UNIQUE,
            owner INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
            home TEXT,
            name TEXT NOT NULL,
            status TEXT NOT NULL DEFAULT 'queued',
            starts INTEGER NOT NULL DEFAULT 0,
            accepted_ms INTEGER NOT NULL,
            ended_ms INTEGER,
            until_ms INTEGER,
            continuable INTEGER NOT NULL DEFAULT 0,
            bytes INTEGER NOT NULL,
            input INTEGER NOT NULL REFERENCES inputs,
            conclusion TEXT NOT NULL,
            work_order TEXT NOT NULL,
            FOREIGN KEY (owner, home) REFERENCES homes ON DELETE CASCADE);
          CREATE INDEX plans_by_status ON plans (status, owner, home);
          CREATE INDEX plans_by_owner ON plans (owner, home, bytes);
          CREATE INDEX plans_by_input ON plans (input);
          CREATE TABLE outputs (
            turn INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
            zip BLOB NOT NULL);
          """);

  private Migrations() {}

  /** Takes the steps that are missing, all or none. */
  static void apply(Database database, List<String> steps) {
    database.change(
        () -> {
          long version = database.number("PRAGMA user_version");
          if (version > steps.size()) {
            throw new StoreException(
                "the data were written by a later hems (schema %d; this one knows %d); use that, or another --data"
                    .formatted(version, steps.size()));
          }
          steps.stream().skip(version).forEach(database::script);
          database.script("PRAGMA user_version = " + steps.size());
        });
  }
}
