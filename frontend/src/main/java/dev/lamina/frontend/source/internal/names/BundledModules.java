package dev.lamina.frontend.source.internal.names;

import dev.lamina.frontend.source.internal.parsing.BundledFiles;
import dev.lamina.frontend.source.internal.parsing.Dialect;
import dev.lamina.frontend.source.internal.parsing.Parsed.SourceModule;
import dev.lamina.frontend.source.internal.parsing.ParsedModule;
import dev.lamina.ir.syntax.Problems;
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
    Dialect dialect = BundledFiles.FUNCTIONAL.contains(name) ? Dialect.SOURCE_2 : Dialect.SOURCE_3;
    ParsedModule parsed = BundledFiles.parse(name, dialect, problems);
    CheckedModule checked =
        new ModuleResolver(parsed, dialect, new Predeclared(List.empty()), problems)
            .check(parsed.imports().map(directive -> Option.some(module(directive.module()))));
    problems.throwIfAny();
    return checked;
  }
}
