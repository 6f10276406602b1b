package hems.serve.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hems.serve.work.Conclusion;
import hems.serve.work.WorkOrder;
import hems.text.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
  private static final List<String> WITH_A_NOTE =
      Lists.followedBy(Migrations.STEPS, List.of("ALTER TABLE users ADD note TEXT DEFAULT 'none'"));

  @TempDir Path folder;

  @Test
  void olderDataAreMigratedOnceAndNewerOnesAreRefused() {
    Path file = folder.resolve("a? b#%20.db");
    try (Database database = Database.open(file)) {
      new Users(database).add("first");
    }
    Database.open(file, WITH_A_NOTE).close();

    try (Database database = Database.open(file, WITH_A_NOTE)) {
      assertThat(
              database.all(row -> row.getString(1), "SELECT note FROM users WHERE name = 'first'"))
          .containsExactly("none");
    }
    assertThat(file).exists();
    assertThatThrownBy(() -> Database.open(file)).hasMessageContaining("written by a later hems");
  }

  @Test
  void aMigrationThatFailsChangesNothing() {
    Path file = folder.resolve("hems.db");
    Database.open(file).close();

    assertThatThrownBy(
            () -> Database.open(file, Lists.followedBy(WITH_A_NOTE, List.of("DROP TABLE nothing"))))
        .isInstanceOf(StoreException.class);

    try (Database database = Database.open(file)) {
      assertThat(
              database.number(
                  "SELECT count(*) FROM pragma_table_info('users') WHERE name = 'note'"))
          .isZero();
    }
  }

  /** A renamed component would lose every stored home, so it needs a migration. */
  @Test
  void theRecordsOfTheFirstSchemaKeepOpening() {
    String period = "{\"fromSecond\":60,\"seconds\":3600}";
    String amendments =
        "{\"ofTheFile\":%s,\"changes\":[{\"path\":\"grid.buy\",\"value\":\"0.3\",\"period\":%s}]}"
            .formatted(period, period);
    String notice =
        "[{\"origin\":{\"file\":\"a.yaml\",\"line\":2,\"key\":\"grid\",\"byDefault\":false},\"message\":\"why\"}]";
    Map<Class<? extends Record>, String> stored =
        Map.of(
            WorkOrder.class,
                "{\"scenario\":\"a.yaml\",\"arguments\":[\"--gap=1%%\"],\"nowMillis\":5,\"amendments\":%s,\"previous\":\"\",\"warnings\":[]}"
                    .formatted(amendments),
            Conclusion.class,
                "{\"exitCode\":3,\"errors\":%s,\"warnings\":[],\"files\":[\"runs.csv\"]}"
                    .formatted(notice),
            StoredHome.Setup.class,
                "{\"scenario\":\"a.yaml\",\"arguments\":[],\"amendments\":%s,\"zone\":\"UTC\",\"ownClockMillis\":null,\"refusal\":%s}"
                    .formatted(amendments, notice));

    stored.forEach(
        (type, json) -> assertThat(Database.encode(Database.decode(json, type))).isEqualTo(json));
  }
}
