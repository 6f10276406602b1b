package hems;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("hems");

  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "scenario", List.of(),
          "input", List.of("scenario"),
          "plan", List.of("scenario"),
          "milp", List.of(),
          "optimise", List.of("scenario", "plan", "milp"),
          "simulate", List.of("scenario", "plan"),
          "audit", List.of("scenario", "plan"),
          "study", List.of("scenario", "input", "plan", "milp", "optimise", "simulate", "audit"),
          "output", List.of("scenario", "plan", "study"),
          "cli",
              List.of(
                  "scenario",
                  "input",
                  "plan",
                  "milp",
                  "optimise",
                  "simulate",
                  "audit",
                  "study",
                  "output"));

  @Test
  void packagesUseOnlyThoseBelowThem() {
    LayeredArchitecture layers =
        layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
    for (String name : MAY_USE.keySet()) {
      layers = layers.layer(name).definedBy("hems." + name + "..");
    }
    for (Map.Entry<String, List<String>> layer : MAY_USE.entrySet()) {
      layers =
          layer.getValue().isEmpty()
              ? layers.whereLayer(layer.getKey()).mayNotAccessAnyLayer()
              : layers
                  .whereLayer(layer.getKey())
                  .mayOnlyAccessLayers(layer.getValue().toArray(String[]::new));
    }
    layers.ensureAllClassesAreContainedInArchitecture().check(MAIN);
  }

  @Test
  void onlyMilpImportsOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("hems.milp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(MAIN);
  }
}
