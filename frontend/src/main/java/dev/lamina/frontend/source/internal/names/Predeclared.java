package dev.lamina.frontend.source.internal.names;

import dev.lamina.frontend.source.internal.parsing.BundledFiles;
import dev.lamina.frontend.source.internal.parsing.Dialect;
import dev.lamina.frontend.source.internal.parsing.Parsed.Import;
import dev.lamina.frontend.source.internal.tokens.ForeignWords;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.Spelling;
import dev.lamina.ir.syntax.Problems;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Turns the predeclared names that one module uses into imports from the bundled library. */
public final class Predeclared {
  private static final List<String> LITERALS = List.of("true", "false");

  private final List<String> modules;
  private final Map<String, Import> imports = new LinkedHashMap<>();
  private final Map<String, CheckedModule> used = new LinkedHashMap<>();

  /** Predeclares the names of these bundled modules. */
  public Predeclared(List<String> modules) {
    this.modules = modules;
  }

  /** Imports {@code name}, if it is predeclared. */
  Option<NameKind> use(Name name, Position position) {
    for (CheckedModule module : exporter(name.text(), modules).map(BundledModules::module)) {
      imports.computeIfAbsent(
          name.text(), text -> Import.of(name, text, module.path()).at(position));
      used.put(module.path(), module);
      return Option.of(module.exports().get(name.text()));
    }
    return Option.none();
  }

  public List<Import> imports() {
    return List.ofAll(imports.values());
  }

  public List<CheckedModule> dependencies() {
    return List.ofAll(used.values());
  }

  /** Says which dialect predeclares {@code name}, if that is §3 or §4. */
  static Option<String> later(String name) {
    return exporter(name, BundledFiles.PUBLIC)
        .filter(module -> !BundledFiles.FUNCTIONAL.contains(module))
        .map(module -> Dialect.needs("the library's " + Problems.quote(name), module));
  }

  /** What someone who wrote the undeclared {@code name} may have been after. */
  Option<String> hint(String name, Set<String> inScope) {
    if (later(name).isDefined()) {
      return Option.none();
    }
    List<String> library =
        BundledFiles.FUNCTIONAL
            .appendAll(modules)
            .distinct()
            .flatMap(module -> BundledModules.module(module).exports().keySet());
    return exporter(name, BundledFiles.FUNCTIONAL)
        .map(module -> howToGet(name, module))
        .orElse(
            () ->
                Spelling.suggestion(name, inScope).filter(own -> isNearest(name, inScope, library)))
        .orElse(() -> ForeignWords.hint(name))
        .orElse(
            () ->
                library.find(("math_" + name)::equals).map(math -> "did you mean '" + math + "'?"))
        .orElse(() -> AcademyModules.hint(name))
        .orElse(() -> Spelling.suggestion(name, library.prependAll(LITERALS)));
  }

  /** Whether one of the program's own names is more like {@code name} than any of the library. */
  private static boolean isNearest(String name, Set<String> own, List<String> library) {
    return Spelling.nearest(name, library.prependAll(own)).exists(own::contains);
  }

  private static String howToGet(String name, String module) {
    return module.equals(BundledFiles.LIST)
        ? "the list library comes with --lang " + Dialect.SOURCE_2
        : "add import { " + name + " } from \"" + module.replace(".source", "") + "\";";
  }

  private static Option<String> exporter(String name, List<String> modules) {
    return modules.find(module -> BundledModules.module(module).exports().containsKey(name));
  }
}
