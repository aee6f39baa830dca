package dev.lamina.frontend.source.internal.loading;

import dev.lamina.frontend.source.internal.names.BundledModules;
import dev.lamina.frontend.source.internal.names.CheckedModule;
import dev.lamina.frontend.source.internal.names.ModuleResolver;
import dev.lamina.frontend.source.internal.names.Predeclared;
import dev.lamina.frontend.source.internal.parsing.Dialect;
import dev.lamina.frontend.source.internal.parsing.FunctionOrigins;
import dev.lamina.frontend.source.internal.parsing.Narrowing;
import dev.lamina.frontend.source.internal.parsing.Parsed.Program;
import dev.lamina.frontend.source.internal.parsing.Parsed.SourceModule;
import dev.lamina.frontend.source.internal.parsing.ParsedModule;
import dev.lamina.frontend.source.internal.parsing.UnparsedModule;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Loads one program: its main module and, depth first, every module that it imports. */
public final class ProgramLoader {
  public static final int MOST_MODULES = 2_000;
  private static final int MOST_CHARACTERS = 32_000_000;

  private final Dialect dialect;
  private final ModuleFinder finder;
  private final FrontEnd.Options options;
  private final Problems problems;
  private final FunctionOrigins origins;

  /** By real path or URL; none for a module that could not be read. */
  private final Map<String, Option<CheckedModule>> loaded = new HashMap<>();

  /** The chain of imports being followed, from real path or URL to the name that messages show. */
  private final Map<String, String> loading = new LinkedHashMap<>();

  private long characters;

  private ProgramLoader(
      Dialect dialect, FrontEnd.Options options, ModuleLocation.Local main, Problems problems) {
    this.problems = problems;
    this.origins = new FunctionOrigins(problems);
    this.dialect = dialect;
    this.finder = new ModuleFinder(dialect.endings(), options, main);
    this.options = options;
  }

  /** Gives the program in the language of its dialect, or throws with every static error. */
  public static Node read(SourceFile file, Dialect dialect, FrontEnd.Options options) {
    return Problems.gather(
        options, problems -> Narrowing.of(load(file, dialect, options, problems), dialect));
  }

  private static Program load(
      SourceFile file, Dialect dialect, FrontEnd.Options options, Problems problems) {
    ModuleLocation.Local location = new ModuleLocation.Local(pathOf(file));
    return new ProgramLoader(dialect, options, location, problems).loadMain(file, location);
  }

  private Program loadMain(SourceFile file, ModuleLocation.Local location) {
    CheckedModule main =
        check(new UnparsedModule(file, dialect, true), location, identity(location.path()));
    problems.throwIfAny();
    Map<String, SourceModule> ordered = new LinkedHashMap<>();
    addInOrder(main, ordered);
    return Program.of(new LibraryPruner(origins).prune(List.ofAll(ordered.values())))
        .at(file.span(0, 0));
  }

  /** A name that is no path, as standard input's may be, stands for the working directory. */
  private static Path pathOf(SourceFile file) {
    try {
      return Path.of(file.name());
    } catch (InvalidPathException noPath) {
      return Path.of("");
    }
  }

  private static String identity(Path path) {
    try {
      return path.toRealPath().toString();
    } catch (IOException onlyInMemory) {
      return path.toString();
    }
  }

  private CheckedModule check(UnparsedModule text, ModuleLocation location, String identity) {
    ParsedModule parsed = text.parse(origins, problems);
    loading.put(identity, text.file().name());
    List<Option<CheckedModule>> sources =
        parsed.imports().map(directive -> follow(directive, location));
    loading.remove(identity);
    return new ModuleResolver(parsed, dialect, new Predeclared(dialect.predeclared()), problems)
        .check(sources);
  }

  private Option<CheckedModule> follow(ParsedModule.Directive directive, ModuleLocation importer) {
    return reporting(() -> available(finder.find(directive, importer), directive))
        .flatMap(found -> load(found, directive.position()));
  }

  private ModuleLocation available(ModuleLocation location, ParsedModule.Directive directive) {
    if (location instanceof ModuleLocation.Bundled bundled
        && !dialect.importable().contains(bundled.name())) {
      throw new CompileException(
          directive.position(), Dialect.needs(Problems.quote(directive.module()), bundled.name()));
    }
    return location;
  }

  private Option<CheckedModule> load(ModuleLocation location, Position directive) {
    if (location instanceof ModuleLocation.Local local) {
      return loadOnce(
          location,
          identity(local.path()),
          () -> finder.given(local.path()).getOrElse(() -> SourceFile.read(local.path())),
          directive);
    }
    if (location instanceof ModuleLocation.Remote remote) {
      return loadOnce(location, remote.url().toString(), remote::file, directive);
    }
    return Option.some(BundledModules.module(((ModuleLocation.Bundled) location).name()));
  }

  private Option<CheckedModule> loadOnce(
      ModuleLocation location, String identity, Supplier<SourceFile> reader, Position directive) {
    if (loading.containsKey(identity)) {
      reportCycle(identity, directive);
      return Option.none();
    }
    Option<CheckedModule> module = loaded.get(identity);
    if (module == null) {
      if (loaded.size() + loading.size() >= MOST_MODULES) {
        throw problems.fatal(directive, "a program can have at most " + MOST_MODULES + " modules");
      }
      module =
          reporting(reader)
              .peek(file -> count(file, directive))
              .map(file -> check(new UnparsedModule(file, dialect, false), location, identity));
      loaded.put(identity, module);
    }
    return module;
  }

  private void count(SourceFile module, Position directive) {
    options.onRead().accept(module);
    characters += module.text().length();
    if (characters > MOST_CHARACTERS) {
      throw problems.fatal(
          directive, "a program's modules can have at most " + MOST_CHARACTERS + " characters");
    }
  }

  private void reportCycle(String identity, Position directive) {
    List<String> cycle =
        List.ofAll(loading.entrySet())
            .dropUntil(entry -> entry.getKey().equals(identity))
            .map(Map.Entry::getValue);
    problems.report(
        directive,
        "the imports form a cycle: " + cycle.append(cycle.head()).mkString(" -> "),
        "move what these modules share into a module of its own");
    problems.endPhase();
  }

  /** A module that cannot be found or read does not keep the others from being checked. */
  private <T> Option<T> reporting(Supplier<T> attempt) {
    return problems.attempt(attempt).onEmpty(problems::endPhase);
  }

  private static void addInOrder(CheckedModule module, Map<String, SourceModule> ordered) {
    if (!ordered.containsKey(module.path())) {
      module.dependencies().forEach(dependency -> addInOrder(dependency, ordered));
      ordered.put(module.path(), module.tree());
    }
  }
}
