package dev.lamina.cli.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.files.Installation;
import dev.lamina.ir.UsageException;
import io.vavr.collection.HashMap;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/**
 * Lamina's jars, with their poms, sources and Javadoc, as the files of a Maven repository. They are
 * in no public one, so each new project carries its own.
 */
record LaminaRepository(String version, Map<String, byte[]> files) {
  /** A module of Lamina, with a class by which to find its jar. */
  private record Part(String folder, String landmark, boolean hasJavadoc) {
    String artifact() {
      return "lamina-" + Path.of(folder).getFileName();
    }

    Path home() {
      return Installation.sources().resolve(folder);
    }

    List<Path> sourceFolders() {
      return List.of("src/main/java", "target/generated-sources/annotations").map(home()::resolve);
    }
  }

  private static final List<Part> MODULES =
      List.of(
          new Part("ir/generator", "generator/LanguageProcessor", false),
          new Part("ir/framework", "ir/Pass", true),
          new Part("ir/languages", "languages/wasm/Wasm", true),
          new Part("frontend", "frontend/", false),
          new Part("passes", "passes/", false),
          new Part("backend-binaryen", "backend/binaryen/BinaryenBackEnd", false),
          new Part("engine", "engine/Engine", true),
          new Part("api", "api/Lamina", true),
          new Part("property-tests", "check/Preservation", true));

  private static final Pattern OWN_VERSION =
      Pattern.compile("<artifactId>lamina</artifactId>\\s*<version>(.*?)<");

  static LaminaRepository ofThisInstallation() throws IOException {
    Path parent = Installation.sources().resolve("pom.xml");
    Matcher built = OWN_VERSION.matcher(Files.exists(parent) ? Files.readString(parent) : "");
    if (!built.find()) {
      throw new UsageException("this installation lacks " + parent + "; run scripts/build");
    }
    Map<Part, byte[]> jars = LinkedHashMap.empty();
    for (Part module : MODULES) {
      jars = jars.put(module, jarOf(module));
    }
    // Maven fetches a version once and for all, so each build of Lamina needs its own.
    String build =
        sha1(jars.values().map(LaminaRepository::sha1).mkString().getBytes(UTF_8)).substring(0, 10);
    String version = built.group(1).replace("-SNAPSHOT", "") + "-" + build;
    Option<byte[]> javadoc =
        Javadoc.jar(MODULES.filter(Part::hasJavadoc).flatMap(Part::sourceFolders), build);

    LaminaRepository repository = new LaminaRepository(version, HashMap.empty());
    UnaryOperator<String> versioned =
        pom -> pom.replace(">" + built.group(1) + "<", ">" + version + "<");
    repository =
        repository.with(
            "lamina", ".pom", versioned.apply(Files.readString(parent)).getBytes(UTF_8));
    for (Part module : MODULES) {
      String pom = versioned.apply(Files.readString(module.home().resolve("pom.xml")));
      repository =
          repository
              .with(module.artifact(), ".pom", pom.getBytes(UTF_8))
              .with(module.artifact(), ".jar", jars.get(module).get())
              .with(module.artifact(), "-sources.jar", Installation.zip(module.sourceFolders()));
      if (module.hasJavadoc && javadoc.isDefined()) {
        repository = repository.with(module.artifact(), "-javadoc.jar", javadoc.get());
      }
    }
    return repository;
  }

  private LaminaRepository with(String artifact, String ending, byte[] content) {
    String name = "dev/lamina/%1$s/%2$s/%1$s-%2$s%3$s".formatted(artifact, version, ending);
    return new LaminaRepository(
        version, files.put(name, content).put(name + ".sha1", sha1(content).getBytes(UTF_8)));
  }

  private static String sha1(byte[] content) {
    return Installation.digest("SHA-1", content);
  }

  /** Under Maven or an IDE, a module is a folder of classes. */
  private static byte[] jarOf(Part module) throws IOException {
    String landmark =
        "dev/lamina/" + module.landmark + (module.landmark.endsWith("/") ? "" : ".class");
    for (Path entry : Installation.classPath()) {
      if (Files.isRegularFile(entry)) {
        try (ZipFile jar = new ZipFile(entry.toFile())) {
          if (jar.getEntry(landmark) != null) {
            return Files.readAllBytes(entry);
          }
        }
      } else if (Files.exists(entry.resolve(landmark))) {
        return Installation.zip(List.of(entry));
      }
    }
    throw new UsageException(
        "this installation lacks " + module.artifact() + "; run scripts/build");
  }
}
