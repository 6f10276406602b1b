package hems.serve.store;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Who may use the service. A token is 256 random bits, so a plain hash of it cannot be undone. */
public final class Users {
  /** Owns what is sent to a service without users. */
  public static final long NOBODY = 0;

  private static final SecureRandom RANDOM = new SecureRandom();

  private final Database database;

  public Users(Database database) {
    this.database = database;
  }

  /** The new user's token; empty if the name is taken. */
  public Optional<String> add(String name) {
    return issue("INSERT OR IGNORE INTO users (token_hash, name) VALUES (?, ?)", name);
  }

  /** A token that replaces the user's old one; empty if there is no such user. */
  public Optional<String> renew(String name) {
    return issue("UPDATE users SET token_hash = ? WHERE name = ? AND id > 0", name);
  }

  /** With all their plans and homes; false if there is no such user. */
  public boolean remove(String name) {
    return database.transaction(
        () -> {
          boolean found = database.update("DELETE FROM users WHERE name = ? AND id > 0", name) > 0;
          new Inputs(database).dropUnused();
          return found;
        });
  }

  public List<String> names() {
    return database.all(
        row -> row.getString(1), "SELECT name FROM users WHERE id > 0 ORDER BY name");
  }

  public boolean exist() {
    return database.number("SELECT EXISTS (SELECT 1 FROM users WHERE id > 0)") > 0;
  }

  public Optional<Long> holderOf(String token) {
    return database.first(
        row -> row.getLong(1), "SELECT id FROM users WHERE token_hash = ?", hash(token));
  }

  private Optional<String> issue(String sql, String name) {
    byte[] secret = new byte[32];
    RANDOM.nextBytes(secret);
    String token = "hems_" + Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    return database.update(sql, hash(token), name) > 0 ? Optional.of(token) : Optional.empty();
  }

  private static String hash(String token) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
