package hems.output.store;

import hems.output.compare.ComparisonOutput;
import hems.output.files.FileNames;
import hems.output.files.OutputException;
import hems.output.solve.ResultFolder;
import hems.study.saved.SavedResults;
import hems.text.Lists;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a command leaves in its folder. Several kinds use the same names of files. */
public enum ResultKind {
  COMPARISON,
  SIMULATION,
  REPLAY_SWEEP,
  BATCH,
  REPLAY,
  PLAN;

  private static final String POLICIES = "policies.csv";

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The files that it may write or remove in this folder. */
  List<String> files(Path folder) {
    return switch (this) {
      case COMPARISON -> List.of(ComparisonOutput.FILE, SavedResults.SUMMARY, FileNames.REPORT);
      case SIMULATION -> List.of(POLICIES, "histogram.csv", FileNames.REPORT);
      case BATCH -> Lists.followedBy(FileNames.INDEX, BatchFolder.OWNED);
      case REPLAY_SWEEP -> Lists.followedBy(FileNames.INDEX, new ResultFolder(folder).ownFiles());
      case REPLAY, PLAN -> new ResultFolder(folder).ownFiles();
    };
  }

  /** Whether the folder has what only this kind leaves. */
  boolean isIn(Path folder) {
    return switch (this) {
      case COMPARISON -> has(folder, ComparisonOutput.FILE) && has(folder, FileNames.REPORT);
      case SIMULATION -> has(folder, POLICIES) && has(folder, FileNames.REPORT);
      case REPLAY_SWEEP -> hasIndex(folder) && hasVariantsOfItsOwn(folder);
      case BATCH -> hasIndex(folder) && !hasVariantsOfItsOwn(folder);
      case REPLAY -> files(folder).contains("days.csv");
      case PLAN ->
          has(folder, "runs.csv") && has(folder, SavedResults.SUMMARY) && !REPLAY.isIn(folder);
    };
  }

  private static boolean has(Path folder, String file) {
    return Files.isRegularFile(folder.resolve(file));
  }

  private static boolean hasIndex(Path folder) {
    return has(folder, FileNames.INDEX) && has(folder, SavedResults.SUMMARY);
  }

  /** A batch keeps its variants one level down, under their scenario's name. */
  private static boolean hasVariantsOfItsOwn(Path folder) {
    try (DirectoryStream<Path> variants = Files.newDirectoryStream(folder, "*=*")) {
      return variants.iterator().hasNext();
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }
}
