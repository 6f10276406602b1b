package hems.output.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hems.output.format.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
  @TempDir Path folder;

  @Test
  void aFullDiskLeavesAllEarlierFilesAndNothingElse() throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    Content tooLarge =
        out -> {
          out.write("half");
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(
            () -> {
              try (Staging files = new Staging(folder)) {
                files.add("a", Content.of("new"));
                files.add("b", tooLarge);
                files.commit(List.of("a", "b"));
              }
            })
        .isInstanceOf(OutputException.class)
        .hasMessageContaining("the disk is full");

    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(folder.resolve("a")).hasContent("old");
  }

  @Test
  void removesWhatADeadProcessLeftButNotWhatALiveOneIsWriting() throws IOException {
    String live = ".hems-" + ProcessHandle.current().pid() + "-0.tmp";
    Files.createFile(folder.resolve(live));
    Files.createFile(folder.resolve(".hems-999999999-1.tmp"));

    Staging.write(folder.resolve("a"), Content.of("new"));

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", live);
  }
}
