package dev.lamina.cli.internal.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.ir.Registry;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewProjectTest {
  @TempDir Path folder;

  @Test
  void theCourseCompilerRunsIsSoundAndHasALabThatItsOwnPassPasses() throws IOException {
    assertThat(Cli.run("new", "compiler", folder, "--course").status()).isZero();
    List<Object> plugin = List.of("--plugin", folder.resolve("src/main/java"));
    Cli primes = Cli.withInput("12", "run", folder.resolve("examples/primes.mini"), plugin);
    assertThat(primes.lines()).as(primes.err()).containsExactly("2", "3", "5", "7", "11", "5");
    Cli fuzz =
        Cli.run("fuzz", plugin, "--corpus", folder.resolve("examples"), "--seed", 1, "--tries", 20);
    assertThat(fuzz.out()).startsWith("ok");

    Path lab = folder.resolve("labs/remove-sugar");
    assertThat(Cli.run("grade", lab, "--tries", 5).out()).contains("remove-sugar: failed, 0 of 3");
    Path solution = folder.resolve("src/main/java/course/RemoveSugar.java");
    assertThat(Cli.run("grade", lab, "--plugin", solution, "--tries", 5).out())
        .contains("remove-sugar: passed");
  }

  @Test
  void aFolderOfPluginsGetsAProjectWithSourcesAndJavadocAndStillLoads() throws IOException {
    NewCommand.writePass(folder, "Fold", Registry.load());
    assertThat(Cli.run("new", "project", folder).status()).isZero();
    assertThat(Cli.run("new", "project", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("pom.xml"))
        .content()
        .contains("-Alamina.plugin")
        .doesNotContain("{{");
    assertThat(entries("lamina-framework", "-sources.jar")).contains("dev/lamina/ir/Pass.java");
    assertThat(entries("lamina-languages", "-sources.jar"))
        .contains("dev/lamina/languages/source/CoreRewriter.java");
    assertThat(entries("lamina-framework", "-javadoc.jar")).contains("dev/lamina/ir/Pass.html");

    Cli.write(folder, "--- target/generated-sources/Stale.java\nnot Java");
    assertThat(Cli.run("passes", "--plugin", folder).out()).contains("\nfold ");
  }

  private List<String> entries(String artifact, String ending) throws IOException {
    Path jar =
        Installation.filesIn(folder.resolve("lamina/dev/lamina").resolve(artifact))
            .filter(file -> file.toString().endsWith(ending))
            .single();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return List.ofAll(zip.stream().map(entry -> entry.getName()));
    }
  }
}
