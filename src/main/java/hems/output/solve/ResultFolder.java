package hems.output.solve;

import hems.output.files.FileNames;
import hems.output.files.OutputException;
import hems.output.files.Staging;
import hems.output.format.Content;
import hems.plan.Case;
import hems.scenario.time.TimeGrid;
import hems.study.CaseResult;
import hems.study.Setting;
import hems.study.StudyResult;
import hems.study.Workers;
import hems.study.batch.Digest;
import hems.study.batch.FolderNames;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.saved.SavedResults;
import hems.study.saved.ScheduleColumns;
import hems.study.state.EarlierResult;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of one scenario's results. Other files in the folder are never touched. */
public record ResultFolder(Path path) {

  private static final String RUNS = "runs.csv";

  private static final String TIMETABLE = "timetable.csv";

  /** Where the timetable goes if a user's own file has its name. */
  private static final String SPARE_TIMETABLE = "hems-timetable.csv";

  private static final String COORDINATED = ScheduleColumns.fileName(Case.COORDINATED);
  private static final String TIMETABLE_OPENING =
      String.join(",", TimetableOutput.HEADER.subList(0, 6));

  /**
   * Every other file that a run may write. Shards store a {@link #digest} of these, in this order.
   */
  private static final List<String> OWNED =
      Stream.of(
              Case.ALONE.stream().map(ScheduleColumns::fileName),
              Stream.of(RUNS, FileNames.REPORT, SavedResults.SETTINGS),
              Arrays.stream(ExtraTable.values()).map(table -> table.file),
              Stream.of(SavedResults.SUMMARY))
          .flatMap(names -> names)
          .toList();

  public static Path byDefault(String name) {
    return Path.of("results", FolderNames.safe(name));
  }

  /**
   * Saves a study that is not part of a batch, with what came before it if it went on from a plan.
   */
  public void write(
      StudyResult study, Timetables timetables, List<Setting> settings, Optional<String> state) {
    Job job = new Job(0, study.scenario().name(), List.of(), "");
    Map<String, Content> files = ofAPlan(study, timetables, settings);
    state.ifPresent(text -> files.put(EarlierResult.STATE_FILE, Content.of(text)));
    write(study, settings, new JobResult(job, SummaryRow.of(study)), files);
  }

  public void write(StudyResult study, List<Setting> settings, JobResult summary) {
    write(study, settings, summary, ofAPlan(study, new Timetables(study, Workers.ONE), settings));
  }

  private Map<String, Content> ofAPlan(
      StudyResult study, Timetables timetables, List<Setting> settings) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(FileNames.REPORT, new ReportPage(study, settings).ofPlan(timetables));
    files.put(timetableName(), timetables.csv());
    return files;
  }

  public void write(
      StudyResult study, List<Setting> settings, JobResult summary, Map<String, Content> more) {
    try (Staging files = new Staging(path)) {
      more.forEach(files::add);
      SampledOutput.of(study).ifPresent(sampled -> sampled.files().forEach(files::add));
      for (CaseResult.Audited result : study.audited()) {
        Content schedule = SlotTable.of(study.scenario(), result).csv();
        files.add(ScheduleColumns.fileName(result.planCase()), schedule);
      }
      files.add(RUNS, RunTable.csv(study));
      if (!settings.isEmpty()) {
        files.add(SavedResults.SETTINGS, settingsText(settings, study.scenario().time()));
      }
      files.add(SavedResults.SUMMARY, SummaryTable.csv(summary));
      files.commit(ownFiles());
    }
  }

  public void writeSweep(Content summary, Content index) {
    try (Staging files = new Staging(path)) {
      files.add(FileNames.INDEX, index);
      files.add(SavedResults.SUMMARY, summary);
      files.commit(ownFiles());
    }
  }

  public void copyTo(ResultFolder target) {
    try (Staging files = new Staging(target.path)) {
      for (String name : ownFiles()) {
        String copy = ownTimetables().contains(name) ? target.timetableName() : name;
        files.add(copy, out -> out.write(Files.readString(path.resolve(name))));
      }
      files.commit(target.ownFiles());
    }
  }

  /** The files here that a run wrote. The next run removes those that it does not replace. */
  public List<String> ownFiles() {
    // No shard has a state, so that is no part of the digest.
    Stream<String> others =
        Stream.concat(OWNED.stream(), Stream.of(EarlierResult.STATE_FILE, COORDINATED))
            .filter(name -> beginsWith(name, ExtraTable.openingOf(name)));
    return Lists.followedBy(ownTimetables(), others.toList());
  }

  private List<String> ownTimetables() {
    return Stream.of(TIMETABLE, SPARE_TIMETABLE)
        .filter(name -> beginsWith(name, TIMETABLE_OPENING))
        .toList();
  }

  /** The first name that no file of the user's has. */
  private String timetableName() {
    return Stream.of(TIMETABLE, SPARE_TIMETABLE)
        .filter(name -> !Files.exists(path.resolve(name)) || beginsWith(name, TIMETABLE_OPENING))
        .findFirst()
        .orElseThrow(
            () ->
                new OutputException(
                    path.resolve(SPARE_TIMETABLE),
                    new IOException("it is not a timetable that hems wrote")));
  }

  private boolean beginsWith(String name, String text) {
    if (!Files.isRegularFile(path.resolve(name))) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path.resolve(name))) {
      return new String(in.readNBytes(text.length()), StandardCharsets.UTF_8).equals(text);
    } catch (IOException e) {
      throw new OutputException(path.resolve(name), e);
    }
  }

  /**
   * Changes if any of the files is changed or removed. Later kinds of file count only where they
   * are.
   */
  public String digest() {
    return Digest.of(
        Stream.of(
                OWNED.stream(),
                ownTimetables().stream(),
                Stream.of(COORDINATED).filter(name -> Files.exists(path.resolve(name))))
            .flatMap(names -> names)
            .map(name -> Digest.of(path.resolve(name)))
            .toList());
  }

  /** The date is written out, since {@code tomorrow} will mean another day. */
  private static Content settingsText(List<Setting> settings, TimeGrid time) {
    Setting date = Setting.date(time.start().toLocalDate().toString());
    return SavedResults.settingsText(
            settings.stream().map(each -> each.isDate() && time.dated() ? date : each).toList())
        .transform(Content::of);
  }
}
