package dev.lamina.cli.internal.grade;

import dev.lamina.check.Sample;
import dev.lamina.cli.internal.check.Corpus;
import dev.lamina.cli.internal.check.Subjects;
import dev.lamina.cli.internal.options.FilterOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.plugins.JavaText;
import dev.lamina.cli.internal.plugins.PluginLoader;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A folder that is named after a pass, with the compiler that the pass belongs to.
 *
 * @param compiler the plug-ins that make up the teacher's compiler; none for Lamina's own
 * @param submission the files to grade
 */
public record Lab(
    Path folder,
    String pass,
    List<Path> programs,
    List<Path> compiler,
    List<Class<?>> compilerClasses,
    List<Path> submission,
    InputOptions input) {
  /** The file in which a lab names its compiler, a plug-in a line. */
  public static final String COMPILER = "compiler.txt";

  /** The file in which a lab may list the passes to run, in place of a whole level. */
  private static final String PIPELINE = "lab.pipeline";

  /**
   * Unless the lab names its compiler, that is the fewest of the first plug-ins that have the pass
   * and can read the programs. The other plug-ins are the submission.
   */
  static Lab open(Path folder, InputOptions input) {
    File[] files =
        folder.resolve("programs").toFile().listFiles(file -> file.isFile() && !file.isHidden());
    if (files == null) {
      throw new UsageException(folder + " is not a lab: it has no folder 'programs'");
    }
    List<Path> programs = List.of(files).sorted().map(File::toPath);
    List<RuntimeException> failures = List.empty();
    for (List<Path> compiler : possibleCompilers(folder, List.ofAll(input.plugins))) {
      try {
        return with(compiler, folder, programs, input);
      } catch (CompileException | UsageException misfit) {
        // A Java file is more likely the submission, which says nothing of what the lab lacks.
        boolean isTelling = failures.isEmpty() || !compiler.exists(Lab::isJavaFile);
        failures = isTelling ? failures.prepend(misfit) : failures;
      }
    }
    throw failures.head();
  }

  private static List<List<Path>> possibleCompilers(Path folder, List<Path> given) {
    if (Files.exists(folder.resolve(COMPILER))) {
      return List.of(
          List.ofAll(SourceFile.read(folder.resolve(COMPILER)).text().lines())
              .filter(line -> !line.isBlank())
              .map(line -> folder.resolve(line.strip()).normalize()));
    }
    return List.rangeClosed(0, given.size())
        .flatMap(count -> List.of(given.sortBy(Lab::isJavaFile).take(count), given.take(count)))
        .distinct();
  }

  private static Lab with(List<Path> core, Path folder, List<Path> programs, InputOptions input) {
    var providersAndRest =
        List.ofAll(input.plugins)
            .filter(each -> !core.map(Lab::whole).contains(whole(each)))
            .partition(each -> !core.isEmpty() && isProvider(each));
    List<Path> compiler = core.appendAll(providersAndRest._1());
    Lab lab =
        new Lab(
            folder,
            String.valueOf(whole(folder).getFileName()),
            programs,
            compiler,
            compiler.isEmpty() ? List.empty() : PluginLoader.load(compiler, name -> false),
            providersAndRest._2().orElse(List.of(folder)),
            input);
    Registry reference = lab.reference();
    // No ending chooses Source §3, so a lab on one of its own passes has to.
    if (compiler.isEmpty() && input.language == null) {
      FrontEnd reader = lab.frontEnd(reference, List.empty());
      input.language = reader.endings().isEmpty() ? reader.name() : null;
    }
    boolean isBril = lab.frontEnd(reference, lab.read(reference)).language().equals(Bril.GRAMMAR);
    int filters = FilterOptions.in(input.filters.addedTo(reference)).size();
    if (filters > (isBril ? 1 : 0)) {
      throw new UsageException("a submission may be one --filter, and only in a lab on Bril");
    }
    return lab;
  }

  private static boolean isProvider(Path plugin) {
    return isJavaFile(plugin)
        && Files.isRegularFile(plugin)
        && List.of("Subject", "Provider")
            .forAll(word -> JavaText.mentions(SourceFile.read(plugin), word));
  }

  private static boolean isJavaFile(Path plugin) {
    return plugin.toString().endsWith(".java");
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }

  Option<String> pipeline() {
    return Option.when(
        Files.exists(folder.resolve(PIPELINE)),
        () -> SourceFile.read(folder.resolve(PIPELINE)).text());
  }

  /** The compiler with the teacher's own pass. */
  Registry reference() {
    return Registry.load().with(compilerClasses);
  }

  public List<Sample> read(Registry registry) {
    var unused = registry.pass(pass);
    return programs.map(file -> Corpus.sample(file, input, registry));
  }

  /** The front end whose programs are generated. */
  FrontEnd frontEnd(Registry registry, List<Sample> examples) {
    FrontEnd named = input.frontEnd(registry, examples.isEmpty() ? "" : programs.head().toString());
    return input.language != null
        ? named
        : Subjects.leadingTo(List.of(registry.pass(pass)), registry, named)
            .getOrElseThrow(() -> new UsageException("no front end leads to " + pass));
  }

  /** The compiler with the submission in the place of the pass, which is out of its reach. */
  Registry withSubmission() {
    if (!input.filters.isEmpty()) {
      return input.filters.addedTo(reference());
    }
    List<SourceFile> sources = PluginLoader.sourcesIn(submission);
    Set<String> declared = sources.flatMap(JavaText::classesIn).toSet();
    requireOwnWork(sources, declared);
    Predicate<String> isOurs =
        name -> name.startsWith("dev.lamina.passes.") || name.equals(Registry.class.getName());
    // A teacher's chain may end in passes of ours.
    List<Class<?>> classes =
        PluginLoader.load(
            compiler.appendAll(submission), name -> compiler.isEmpty() && isOurs.test(name));
    var ownAndGiven =
        classes.partition(
            type ->
                declared.contains(type.getName())
                    || !compilerClasses.exists(each -> each.getName().equals(type.getName())));
    List<Class<?>> own = ownAndGiven._1().reject(DataFlow.class::isAssignableFrom);
    if (own.size() == 1 && Pass.class.isAssignableFrom(own.head())) {
      try {
        return Registry.load().with(ownAndGiven._2()).replacing(pass, own.head());
      } catch (UsageException misfit) {
        throw notOnePass(misfit.getMessage());
      }
    }
    throw notOnePass(
        "found " + own.map(Class::getSimpleName).orElse(List.of("none")).mkString(", "));
  }

  private UsageException notOnePass(@Nullable String reason) {
    return new UsageException("expected one pass, which replaces " + pass + ", but " + reason);
  }

  /** The submission compiles together with the teacher's files, so javac would allow both. */
  private void requireOwnWork(List<SourceFile> sources, Set<String> declared) {
    List<String> teachers =
        PluginLoader.sourcesIn(compiler)
            .filter(
                file ->
                    !sources.exists(
                        own -> whole(Path.of(own.name())).equals(whole(Path.of(file.name())))))
            .flatMap(JavaText::classesIn)
            .appendAll(compilerClasses.map(Class::getName).filter(this::isThePass));
    for (String name : teachers) {
      if (!isThePass(name) && declared.contains(name)) {
        throw new UsageException("a submission may not redefine " + name);
      } else if (isThePass(name)
          && !declared.exists(this::isThePass)
          && sources.exists(file -> JavaText.mentions(file, simpleName(name)))) {
        throw new UsageException("a submission may not use " + name + ", which it is to replace");
      }
    }
  }

  private boolean isThePass(String className) {
    return simpleName(className).equalsIgnoreCase(pass.replace("-", ""));
  }

  private static String simpleName(String className) {
    return className.replaceFirst(".*[.$]", "");
  }
}
