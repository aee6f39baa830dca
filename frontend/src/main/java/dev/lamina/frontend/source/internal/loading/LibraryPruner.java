package dev.lamina.frontend.source.internal.loading;

import dev.lamina.frontend.source.internal.names.BundledModules;
import dev.lamina.frontend.source.internal.parsing.FunctionOrigins;
import dev.lamina.frontend.source.internal.parsing.Parsed.Assign;
import dev.lamina.frontend.source.internal.parsing.Parsed.Const;
import dev.lamina.frontend.source.internal.parsing.Parsed.DirectFunction;
import dev.lamina.frontend.source.internal.parsing.Parsed.Export;
import dev.lamina.frontend.source.internal.parsing.Parsed.Let;
import dev.lamina.frontend.source.internal.parsing.Parsed.SourceModule;
import dev.lamina.frontend.source.internal.parsing.Parsed.Stmt;
import dev.lamina.frontend.source.internal.parsing.Parsed.Variable;
import dev.lamina.frontend.source.internal.parsing.ParsedRewriter;
import dev.lamina.ir.Name;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Cuts the bundled modules of a program down to what its other modules need of them. */
final class LibraryPruner {
  private final FunctionOrigins origins;
  private final Map<String, Set<String>> importedByPath = new HashMap<>();

  LibraryPruner(FunctionOrigins origins) {
    this.origins = origins;
  }

  /** Goes from importers to what they import, so that all demands on a module come before it. */
  List<SourceModule> prune(List<SourceModule> modules) {
    List<SourceModule> kept = List.empty();
    for (SourceModule module : modules.reverse()) {
      if (!BundledModules.holds(module) || importedByPath.containsKey(module.path())) {
        kept = kept.prepend(BundledModules.holds(module) ? prune(module) : module);
        kept.head().imports().forEach(each -> importedFrom(each.from()).add(each.exported()));
      }
    }
    return kept;
  }

  private Set<String> importedFrom(String path) {
    return importedByPath.computeIfAbsent(path, key -> new HashSet<>());
  }

  private SourceModule prune(SourceModule module) {
    List<Export> exports =
        module.exports().filter(each -> importedFrom(module.path()).contains(each.exported()));
    Set<Name> needed = new HashSet<>();
    exports.forEach(export -> need(export.local(), module, needed));
    return module
        .withImports(module.imports().filter(each -> needed.contains(each.local())))
        .withExports(exports)
        .withBody(
            module
                .body()
                .filter(each -> needed.contains(declared(each)))
                .map(new Adopter()::adopt));
  }

  /** Takes each name for a top-level one, which at worst keeps too much. */
  private static void need(Name name, SourceModule module, Set<Name> needed) {
    if (needed.add(name)) {
      for (Stmt declaration : module.body().filter(each -> declared(each).equals(name))) {
        declaration.descendants(Variable.class).forEach(use -> need(use.name(), module, needed));
        declaration.descendants(Assign.class).forEach(use -> need(use.name(), module, needed));
      }
    }
  }

  /** The top level of a bundled module holds only declarations of names and of direct functions. */
  private static Name declared(Stmt declaration) {
    if (declaration instanceof DirectFunction function) {
      return function.name();
    }
    return declaration instanceof Const constant ? constant.name() : ((Let) declaration).name();
  }

  /** Numbers the library's functions among those of this program. */
  private final class Adopter extends ParsedRewriter {
    Stmt adopt(Stmt declaration) {
      return stmt(declaration);
    }

    @Override
    protected Stmt directFunction(DirectFunction node) {
      return node.withOrigin(origins.adopt(node.origin())).withBody(stmt(node.body()));
    }

    @Override
    protected Lambda lambda(Lambda node) {
      return node.withOrigin(origins.adopt(node.origin())).withBody(stmt(node.body()));
    }
  }
}
