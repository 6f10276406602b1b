package hems.input;

import hems.input.data.DataFiles;
import hems.input.fault.InputException;
import hems.input.fault.Limit;
import hems.input.keys.Context;
import hems.input.keys.FileFinder;
import hems.input.keys.Kinds;
import hems.input.keys.Value;
import hems.input.reading.Past;
import hems.input.reading.Reading;
import hems.input.yaml.Node;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import hems.scenario.random.Uncertainty;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads scenarios. One reader can serve many threads, and parses a file that they share once. */
public final class ScenarioReader {
  private final Documents documents = new Documents();
  private final DataFiles dataFiles = new DataFiles();
  private final Instant now;
  private final FileFinder finder;
  private final Amendments amendments;

  /** A reader for which today is the day on which it was made, however long a batch takes. */
  public ScenarioReader() {
    this(Instant.now());
  }

  /** A reader with a clock that stands at this moment. */
  public ScenarioReader(Instant now) {
    this(now, FileFinder.LOCAL, Amendments.NONE);
  }

  /** One that reads only the files that a finder gives it, and amends each scenario. */
  public ScenarioReader(Instant now, FileFinder finder, Amendments amendments) {
    this.now = now;
    this.finder = finder;
    this.amendments = amendments;
  }

  public Reading read(Path file) {
    return read(Source.file(file), Overrides.NONE);
  }

  /** The scenario, or an {@link InputException} with every problem that was found. */
  public Reading read(Source source, Overrides overrides) {
    Context context = context(true);
    return context.result(check(source, overrides, context).orElseThrow());
  }

  /** The same for a plan that goes on from earlier ones, whose runs are not asked for again. */
  public Reading read(Source source, Overrides overrides, Past past) {
    Context context = context(true);
    context.setPast(past);
    return context.result(check(source, overrides, context).orElseThrow());
  }

  /** Only the keys and the slots; an {@link InputException} if even those are faulty. */
  public Outline outline(Source source, Overrides overrides) {
    Context context = context(true);
    Optional<Outline> outline =
        context.attempt(
            () ->
                new Outline(
                    new Value(
                        new HouseChain(documents, context)
                            .join(source, amendments.overrides(), overrides),
                        "",
                        "",
                        context),
                    now));
    if (!context.errors().isEmpty()) {
      throw new InputException(inFileOrder(context.errors()));
    }
    return outline.orElseThrow();
  }

  /** Checks a house, which may lack keys that its scenarios give, and returns its warnings. */
  public List<Diagnostic> checkHouse(Path file) {
    Context context = context(false);
    check(Source.file(file), Overrides.NONE, context);
    return context.warnings();
  }

  /** The absolute path of the house that a file names; empty also if the file is unreadable. */
  public Optional<Path> houseOf(Path file) {
    Context context = context(false);
    HouseChain chain = new HouseChain(documents, context);
    return context
        .attempt(() -> chain.houseOf(chain.load(Source.file(file))))
        .flatMap(house -> house.map(path -> path.toAbsolutePath().normalize()));
  }

  /** The name of the scenario in a file, whatever else is wrong with it. */
  public String nameOf(Path file) {
    Source source = Source.file(file);
    Context context = context(false);
    return context
        .attempt(() -> new HouseChain(documents, context).load(source))
        .flatMap(root -> root.text(ScenarioKeys.NAME.name()))
        .map(String::strip)
        .filter(Kinds::isLabel)
        .orElse(source.defaultName());
  }

  private Context context(boolean complete) {
    Context context = new Context(dataFiles, finder, complete);
    context.setListPeriods(amendments::periodOf);
    return context;
  }

  private Optional<Uncertainty> check(Source source, Overrides overrides, Context context) {
    Optional<Uncertainty> scenario =
        context.attempt(
            () -> {
              Node tree =
                  new HouseChain(documents, context)
                      .join(source, amendments.overrides(), overrides);
              return Redrawing.read(
                  new Value(tree, "", "", context),
                  top -> ScenarioKeys.read(top, source.defaultName(), now));
            });
    if (!context.errors().isEmpty()) {
      throw new InputException(inFileOrder(context.errors()));
    }
    return scenario;
  }

  private static List<Diagnostic> inFileOrder(List<Diagnostic> found) {
    List<Diagnostic> problems =
        new ArrayList<>(found.subList(0, Math.min(found.size(), Limit.PROBLEMS.most())));
    problems.sort(
        Comparator.comparing((Diagnostic problem) -> problem.origin().file())
            .thenComparingInt(problem -> problem.origin().line()));
    if (found.size() > Limit.PROBLEMS.most()) {
      Origin file = Origin.of(found.get(Limit.PROBLEMS.most()).origin().file(), 0);
      problems.add(
          new Diagnostic(
              file, "there are more problems than the " + Limit.PROBLEMS.most() + " shown"));
    }
    return problems;
  }
}
