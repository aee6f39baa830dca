package dev.lamina.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.lamina.ir.Pass;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of modules in docs/architecture.md, as rules. */
class LayoutTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lamina");

  /** Each package under {@code dev.lamina}, with those that it may use. */
  private static final Map<String, String> MAY_USE =
      LinkedHashMap.of(
          "generator", "",
          "ir", "",
          "languages", "ir",
          "frontend", "ir languages",
          "passes", "ir languages",
          "backend", "ir languages",
          "engine", "ir",
          "api", "ir engine",
          "check", "ir languages frontend passes backend engine",
          "cli", "ir languages engine api check");

  @Test
  void eachModuleUsesOnlyThoseThatItMay() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture();
    for (String name : MAY_USE.keySet()) {
      layers = layers.layer(name).definedBy("dev.lamina." + name + "..");
    }
    for (var rule : MAY_USE) {
      layers =
          rule._2().isEmpty()
              ? layers.whereLayer(rule._1()).mayNotAccessAnyLayer()
              : layers.whereLayer(rule._1()).mayOnlyAccessLayers(rule._2().split(" "));
    }
    layers.check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"frontend", "passes"})
  void theSourceLanguagesShareNothingButBlocksAndWasm(String module) {
    SlicesRuleDefinition.slices()
        .matching("dev.lamina." + module + ".(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            JavaClass.Predicates.resideInAPackage(".."),
            JavaClass.Predicates.resideInAnyPackage("..wasm..", "..blocks.."))
        // The build compiles Source's runtime from Wrought.
        .ignoreDependency(
            JavaClass.Predicates.simpleName("RuntimeImage"),
            JavaClass.Predicates.simpleName("WroughtChain"))
        .check(CLASSES);
  }

  @Test
  void theCommandsDefineNoPass() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.lamina.cli..", "dev.lamina.api..")
        .should()
        .beAssignableTo(Pass.class)
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandsKnowTheCommandLine() {
    classes()
        .that()
        .resideOutsideOfPackage("dev.lamina.cli..")
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackage("picocli..")
        .check(CLASSES);
  }
}
