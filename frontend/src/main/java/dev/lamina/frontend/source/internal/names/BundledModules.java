package dev.lamina.frontend.source.internal.names;

import dev.lamina.frontend.source.internal.parsing.BundledFiles;
import dev.lamina.frontend.source.internal.parsing.Dialect;
import dev.lamina.frontend.source.internal.parsing.ParsedModule;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Typed.SourceModule;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;

/** The modules in the jar. Each is parsed and checked when first needed, once for the process. */
public final class BundledModules {
  private static final Map<String, CheckedModule> LOADED = new HashMap<>();

  private BundledModules() {}

  public static synchronized CheckedModule module(String name) {
    CheckedModule module = LOADED.get(name);
    if (module == null) {
      module = load(name);
      LOADED.put(name, module);
    }
    return module;
  }

  public static boolean holds(SourceModule module) {
    return module.path().startsWith(BundledFiles.PATH_PREFIX);
  }

  private static CheckedModule load(String name) {
    Problems problems = new Problems();
    ParsedModule parsed = BundledFiles.parse(name, Dialect.SOURCE_2, problems);
    CheckedModule checked =
        new ModuleResolver(parsed, Dialect.SOURCE_2, new Predeclared(List.empty()), problems)
            .check(parsed.imports().map(directive -> Option.some(module(directive.module()))));
    problems.throwIfAny();
    return checked;
  }
}
