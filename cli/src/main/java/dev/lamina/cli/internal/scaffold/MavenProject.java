package dev.lamina.cli.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.files.Installation;
import dev.lamina.ir.UsageException;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** The projects that {@code new} writes. Each has Lamina's jars in its folder {@code lamina}. */
enum MavenProject {
  LOGIC(
      "README.md",
      "example.lir",
      "src/main/java/logic/LogicGrammar.java",
      "src/main/java/logic/BasicGrammar.java",
      "src/main/java/logic/RemoveImplications.java",
      "src/main/java/logic/PushNegations.java",
      "src/main/java/logic/LogicChain.java",
      "src/test/java/logic/LogicTest.java"),

  COURSE(
      "README.md",
      "examples/factorial.mini",
      "examples/primes.mini",
      "src/main/java/course/MiniGrammar.java",
      "src/main/java/course/Operator.java",
      "src/main/java/course/Frame.java",
      "src/main/java/course/MiniReader.java",
      "src/main/java/course/PlainGrammar.java",
      "src/main/java/course/RemoveSugar.java",
      "src/main/java/course/Uniquify.java",
      "src/main/java/course/Simplify.java",
      "src/main/java/course/Lower.java",
      "src/main/java/course/MiniChain.java",
      "src/test/java/course/MiniTest.java",
      "labs/remove-sugar/README.md",
      "labs/remove-sugar/compiler.txt",
      "labs/remove-sugar/MyRemoveSugar.java",
      "labs/remove-sugar/programs/short-circuit.mini",
      "labs/remove-sugar/programs/values.mini"),

  /** Around a folder of plug-ins, which are its sources. */
  PLUGINS();

  private static final String PLUGIN_LAYOUT =
      "    <sourceDirectory>${project.basedir}</sourceDirectory>\n";

  /** As under {@code --plugin}, a class need be neither public nor annotated. */
  private static final String PLUGIN_COMPILER =
      """
                <excludes>
                  <exclude>target/**</exclude>
                  <exclude>labs/**</exclude>
                  <exclude>src/test/**</exclude>
                </excludes>
                <compilerArgs>
                  <arg>-Alamina.plugin</arg>
                </compilerArgs>
      """;

  @SuppressWarnings("ImmutableEnumChecker") // Vavr's lists are immutable.
  private final List<String> templates;

  MavenProject(String... templates) {
    this.templates = List.of(templates);
  }

  /** Overwrites nothing, and leaves nothing behind on failure. */
  void write(Path folder) throws IOException {
    for (Path taken : List.of("pom.xml", "lamina").map(folder::resolve).filter(Files::exists)) {
      throw new UsageException(taken + " exists already; remove it to have it written anew");
    }
    Map<String, byte[]> files = files().filterKeys(name -> !Files.exists(folder.resolve(name)));
    try {
      for (var file : files) {
        Path path = folder.resolve(file._1());
        Files.createDirectories(path.toAbsolutePath().getParent());
        Files.write(path, file._2(), StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException failure) {
      files.keySet().forEach(name -> Installation.delete(folder.resolve(Path.of(name).getName(0))));
      throw failure;
    }
  }

  private Map<String, byte[]> files() throws IOException {
    String kind = name().toLowerCase(Locale.ROOT);
    LaminaRepository repository = LaminaRepository.ofThisInstallation();
    String pom =
        Templates.read("pom.xml")
            .replace("{{artifact}}", kind)
            .replace("{{version}}", repository.version())
            .replace("{{layout}}\n", this == PLUGINS ? PLUGIN_LAYOUT : "")
            .replace("{{compiler}}\n", this == PLUGINS ? PLUGIN_COMPILER : "")
            .replace("{{binaryen}}\n", bundledBinaryen());
    Map<String, String> texts =
        HashMap.of("pom.xml", pom, ".gitignore", "target/\n.jqwik-database\n");
    for (String name : templates) {
      // Only a lab's files share their names with others.
      String stored = name.startsWith("labs/") ? "lab/" : "";
      texts = texts.put(name, Templates.read(kind + "/" + stored + Path.of(name).getFileName()));
    }
    return texts
        .mapValues(text -> text.getBytes(UTF_8))
        .merge(repository.files().mapKeys("lamina/"::concat));
  }

  /** In an unpacked archive, the tests must be told where its Binaryen is. */
  private static String bundledBinaryen() {
    return Option.of(System.getProperty("lamina.binaryen"))
        .map(path -> path.replace("&", "&amp;").replace("<", "&lt;"))
        .map(
            path ->
                """
                          <systemPropertyVariables>
                            <lamina.binaryen>%s</lamina.binaryen>
                          </systemPropertyVariables>
                """
                    .formatted(path))
        .getOrElse("");
  }
}
