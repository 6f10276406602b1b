package hems.input.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CacheTest extends WithFiles {
  private static final long MEGABYTE = 1 << 20;

  private final AtomicInteger runs = new AtomicInteger();

  private int get(Cache cache, String key) {
    return cache.get(key, Integer.class, runs::incrementAndGet, unused -> MEGABYTE);
  }

  @Test
  void threadsShareOnePieceOfWork() {
    Cache cache = new Cache(MEGABYTE);
    assertThat(IntStream.range(0, 200).parallel().map(unused -> get(cache, "a"))).containsOnly(1);
  }

  @Test
  void theLeastRecentlyUsedGoesFirst() {
    Cache cache = new Cache(2 * MEGABYTE);
    assertThat(Stream.of("a", "b", "a", "c", "a", "b").map(key -> get(cache, key)))
        .containsExactly(1, 2, 1, 3, 1, 4);
  }

  @Test
  void aFileThatWasWrittenAgainIsReadAgain() throws IOException {
    Path file = lines("kW¶1");
    Ask ask = Ask.load(file);
    assertValues(ask, Ask.undated(1), 1);
    Files.writeString(file, "kW\n2.5");
    assertValues(ask, Ask.undated(1), 2.5);
  }
}
