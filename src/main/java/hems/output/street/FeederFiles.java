package hems.output.street;

import hems.output.files.OutputException;
import hems.output.files.Staging;
import hems.output.format.Content;
import hems.output.format.Csv;
import hems.output.format.Field;
import hems.output.format.Json;
import hems.study.street.Coordination;
import hems.study.street.FeederLoad;
import hems.study.street.Street;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A street's tables, as CSV files and as fields of the batch's JSON document. */
public record FeederFiles(Street street, List<String> variedPaths) implements Json.Fields {
  private static final String SLOTS = "feeder.csv";
  private static final String SUMMARY = "feeder-summary.csv";
  private static final String HOMES = "feeder-homes.csv";

  /** By their headers, ours are told from a user's files of the same names. */
  private static final Map<String, String> HEADERS =
      Map.of(
          SLOTS, "time,(uncontrolled|resource-only|full-control)\\.net_kw.*",
          SUMMARY, "case,homes,cost,.*",
          HOMES, "scenario,.*,extra_cost,.*");

  /** Those in a folder that a batch wrote. */
  public static List<String> ownIn(Path folder) {
    return HEADERS.keySet().stream().sorted().filter(name -> isOwn(folder, name)).toList();
  }

  /** Fails before any long work if a file of the user's is in the way. */
  public static void requireRoomIn(Path folder) {
    for (String name : List.of(SLOTS, SUMMARY, HOMES)) {
      if (Files.exists(folder.resolve(name)) && !isOwn(folder, name)) {
        throw new OutputException(
            folder.resolve(name),
            new IOException("hems did not write it; move it, or give another --out"));
      }
    }
  }

  private static boolean isOwn(Path folder, String name) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines.limit(1).anyMatch(header -> header.matches(HEADERS.getOrDefault(name, "")));
    } catch (IOException e) {
      throw new OutputException(file, e);
    }
  }

  public void addTo(Staging files) {
    files.add(SLOTS, csv(slotFields(), slots()));
    files.add(SUMMARY, csv(caseFields(), street.cases()));
    if (street.coordination().isPresent()) {
      List<String> keys = Lists.followedBy(SummaryRow.SCENARIO, variedPaths);
      files.add(
          HOMES,
          Csv.of(
              Lists.followedBy(keys, Field.names(HomeCost.figures())),
              HomeCost.of(street).stream()
                  .map(
                      home ->
                          Lists.followedBy(
                              home.job().keys(), Field.cells(HomeCost.figures(), home)))));
    }
  }

  @Override
  public void writeTo(Json json) throws IOException {
    json.objects("cases", street.cases(), load -> json.fields(caseFields(), load));
    List<Field<Integer>> ofSlot = slotFields();
    json.objects("slots", slots(), slot -> json.fields(ofSlot, slot));
    if (street.coordination().isPresent()) {
      Coordination found = street.coordination().get();
      json.flag("limit_kept", found.keepsLimit());
      json.number(
          "raise_limit_by_kw",
          found.keepsLimit() ? Double.NaN : FeederWording.roundedUp(found.enoughKw()));
      json.number("least_limit_kw", new FeederWording(street).leastLimitKw().orElse(Double.NaN));
      json.objects(
          "homes",
          HomeCost.of(street),
          home -> {
            json.text("folder", home.job().folder());
            json.fields(HomeCost.figures(), home);
          });
    }
  }

  private List<Integer> slots() {
    return street.time().all().slots().boxed().toList();
  }

  private List<Field<Integer>> slotFields() {
    List<Field<Integer>> fields =
        new ArrayList<>(List.of(Field.text("time", street.time()::stamp)));
    street
        .cases()
        .forEach(
            load ->
                fields.add(Field.number(load.planCase().label() + ".net_kw", load.netKw()::at)));
    street
        .coordination()
        .ifPresent(
            found -> {
              fields.add(Field.number("limit_kw", found.limitKw()::get));
              fields.add(Field.number("feeder_price", found.prices()::at));
            });
    return fields;
  }

  private List<Field<FeederLoad>> caseFields() {
    return List.of(
        Field.text(SummaryRow.CASE, load -> load.planCase().label()),
        Field.number("homes", FeederLoad::homes),
        Field.number("cost", FeederLoad::cost),
        Field.number("peak_import_kw", FeederLoad::peakImportKw),
        Field.number("peak_export_kw", FeederLoad::peakExportKw),
        Field.number("coincidence", FeederLoad::coincidence),
        Field.number("limit_excess_kwh", street::excessKwh),
        Field.number("gap_pct", load -> 100 * load.gap()));
  }

  private static <T> Content csv(List<Field<T>> fields, List<T> rows) {
    return Csv.of(Field.names(fields), rows.stream().map(row -> Field.cells(fields, row)));
  }
}
