package hems;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("hems");

  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("numeric", List.of()),
          Map.entry("text", List.of()),
          Map.entry("scenario", List.of()),
          Map.entry("input", List.of("scenario")),
          Map.entry("plan", List.of("scenario")),
          Map.entry("milp", List.of()),
          Map.entry("optimise", List.of("scenario", "plan", "milp")),
          Map.entry("simulate", List.of("scenario", "plan")),
          Map.entry("audit", List.of("scenario", "plan")),
          Map.entry(
              "study",
              List.of("scenario", "input", "plan", "milp", "optimise", "simulate", "audit")),
          Map.entry("output", List.of("scenario", "plan", "study")),
          Map.entry(
              "serve", List.of("scenario", "input", "plan", "milp", "optimise", "study", "output")),
          Map.entry(
              "cli",
              List.of(
                  "serve",
                  "scenario",
                  "input",
                  "plan",
                  "milp",
                  "optimise",
                  "simulate",
                  "audit",
                  "study",
                  "output")));

  private static final List<String> OPEN_TO_ALL = List.of("numeric", "text");

  @Test
  void packagesUseOnlyThoseBelowThem() {
    LayeredArchitecture layers =
        layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
    for (String name : MAY_USE.keySet()) {
      layers = layers.layer(name).definedBy("hems." + name + "..");
    }
    for (Map.Entry<String, List<String>> layer : MAY_USE.entrySet()) {
      Stream<String> allowed = Stream.concat(layer.getValue().stream(), OPEN_TO_ALL.stream());
      layers =
          layers.whereLayer(layer.getKey()).mayOnlyAccessLayers(allowed.toArray(String[]::new));
    }
    layers.ensureAllClassesAreContainedInArchitecture().check(MAIN);
  }

  @Test
  void onlyMilpImportsOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("hems.milp.ortools")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(MAIN);
  }

  @Test
  void onlyTheServiceUsesItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("hems.serve.http")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin..", "org.eclipse.jetty..")
        .check(MAIN);
    noClasses()
        .that()
        .resideOutsideOfPackage("hems.serve.store")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "org.sqlite..")
        .check(MAIN);
  }

  @Test
  void noPackagesFormACycleAtAnyDepth() {
    slices().matching("hems.(**)").should().beFreeOfCycles().check(MAIN);
  }

  /** These live in the records that the audit reads, so the layers alone would let it use them. */
  @Test
  void theAuditUsesNoneOfTheOptimisersPhysics() {
    Set<String> physics =
        Set.of(
            "ThermalStep",
            "Schedules",
            "Lighting.powerKw",
            "Run.profileKw",
            "Mode.meanKw",
            "Use.addPowerTo",
            "Appliance.usesWithSaving",
            "Flexible.dueKwh",
            "Fill.levels",
            "Switching.allows",
            "Charging",
            "InverterLoss.behindKw",
            "StorePhysics");
    DescribedPredicate<JavaAccess<?>> isPhysics =
        DescribedPredicate.describe(
            "is the optimiser's physics",
            access -> {
              String owner = access.getTargetOwner().getSimpleName();
              return physics.contains(owner) || physics.contains(owner + "." + access.getName());
            });
    noClasses()
        .that()
        .resideInAPackage("hems.audit..")
        .should()
        .accessTargetWhere(isPhysics)
        .check(MAIN);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            MAIN.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void eachPackageSaysWhatItsJobIs() {
    assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct())
        .allSatisfy(
            name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .exists());
  }
}
