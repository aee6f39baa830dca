package dev.lamina.frontend.source.internal.names;

import dev.lamina.frontend.source.internal.jsslang.JsSlangChecker;
import dev.lamina.frontend.source.internal.parsing.Dialect;
import dev.lamina.frontend.source.internal.parsing.Narrowing;
import dev.lamina.frontend.source.internal.parsing.Parsed.Const;
import dev.lamina.frontend.source.internal.parsing.Parsed.Export;
import dev.lamina.frontend.source.internal.parsing.Parsed.Import;
import dev.lamina.frontend.source.internal.parsing.Parsed.SourceModule;
import dev.lamina.frontend.source.internal.parsing.Parsed.Stmt;
import dev.lamina.frontend.source.internal.parsing.Parsed.Variable;
import dev.lamina.frontend.source.internal.parsing.ParsedModule;
import dev.lamina.frontend.source.internal.parsing.TypeAnnotations;
import dev.lamina.frontend.source.internal.types.TypeChecker;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Spelling;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Typed;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Checks one module's imports, names, types and exports, after the modules that it imports. */
public final class ModuleResolver {
  private final ParsedModule module;
  private final Dialect dialect;
  private final Predeclared predeclared;
  private final Problems problems;
  private final Scopes scopes;
  private final ArrayList<Import> imports = new ArrayList<>();
  private final Set<List<String>> importedFrom = new HashSet<>();
  private final Map<String, Export> exports = new LinkedHashMap<>();
  private final ArrayList<Stmt> snapshots = new ArrayList<>();
  private final Map<String, NameKind> meanings = new HashMap<>();

  public ModuleResolver(
      ParsedModule module, Dialect dialect, Predeclared predeclared, Problems problems) {
    this.module = module;
    this.dialect = dialect;
    this.predeclared = predeclared;
    this.problems = problems;
    this.scopes = new Scopes(problems);
  }

  /** {@code sources} has, for each import directive, its module if that could be loaded. */
  public CheckedModule check(List<Option<CheckedModule>> sources) {
    module
        .imports()
        .zip(sources)
        .forEach(each -> each._1().names().forEach(name -> importName(name, each._1(), each._2())));
    // With statements missing, names would seem undeclared that are not.
    if (module.isWhole()) {
      NameChecker names = new NameChecker(dialect, scopes, predeclared, problems);
      names.sequence(module.body());
      module
          .exports()
          .forEach(export -> export(export, names.use(export.local(), export.position())));
      if (dialect.hasTypes()) {
        List<Name> imported = List.ofAll(imports).map(Import::local);
        List<Typed.Stmt> typed = Narrowing.typed(module.body());
        new TypeChecker(problems).check(imported, typed);
        new JsSlangChecker(problems).check(imported, typed);
      }
    }
    problems.endPhase();
    SourceFile file = module.file();
    SourceModule tree =
        SourceModule.of(
                file.name(),
                predeclared.imports().appendAll(imports),
                List.ofAll(exports.values()),
                module.body().appendAll(snapshots))
            .at(file.span(0, file.text().length()));
    List<CheckedModule> dependencies =
        predeclared.dependencies().appendAll(sources.flatMap(source -> source));
    return new CheckedModule(tree, meanings, dependencies, module.isWhole());
  }

  private void importName(
      ParsedModule.Renaming name, ParsedModule.Directive directive, Option<CheckedModule> source) {
    Name local = Name.of(name.alias());
    String path = source.map(CheckedModule::path).getOrElse(directive.module());
    if (!importedFrom.add(List.of(name.alias(), path))) {
      problems.report(
          name.position(),
          Problems.quote(name.alias())
              + " is already imported from "
              + Problems.quote(directive.module()));
      return;
    }
    NameKind meaning =
        source
            .filter(CheckedModule::isWhole)
            .map(found -> exported(name, directive, found))
            .getOrElse(NameKind.UNKNOWN);
    scopes.declare(local, meaning, name.position());
    imports.add(Import.of(local, name.original(), path).at(name.position()));
  }

  private NameKind exported(
      ParsedModule.Renaming name, ParsedModule.Directive directive, CheckedModule source) {
    String wanted = name.original();
    NameKind meaning = source.exports().get(wanted);
    if (meaning != null) {
      return meaning;
    }
    boolean isDeclared =
        source
            .tree()
            .body()
            .exists(
                statement ->
                    TypeAnnotations.without(statement).definedName().contains(Name.of(wanted)));
    problems.report(
        new Diagnostic(
            name.position(),
            Problems.quote(directive.module()) + " does not export " + Problems.quote(wanted),
            isDeclared && !source.tree().position().file().isLibrary()
                ? Option.some("add export { " + wanted + " }; to " + source.path())
                : Spelling.suggestion(wanted, source.exports().keySet())));
    return NameKind.UNKNOWN;
  }

  /** Importers see the value that a variable has when its module ends. */
  private Export snapshot(Export export) {
    Name copy = export.local();
    while (scopes.lookUp(copy.text()).isDefined()) {
      copy = Name.of(copy.text() + "$");
    }
    scopes.declare(copy, NameKind.CONSTANT, export.position());
    snapshots.add(Const.of(copy, Variable.of(export.local())).at(export.position()));
    return export.withLocal(copy);
  }

  /** Each overload may be marked {@code export}; together they make one export. */
  private void export(Export export, NameKind meaning) {
    Export earlier = exports.get(export.exported());
    if (earlier == null) {
      exports.put(export.exported(), meaning == NameKind.VARIABLE ? snapshot(export) : export);
      meanings.put(export.exported(), meaning.canOverload() ? meaning : NameKind.IMPORTED);
    } else if (!earlier.equals(export) || !meaning.canOverload()) {
      problems.report(
          export.position(),
          Problems.quote(export.exported())
              + " is already exported on line "
              + earlier.position().line());
    }
  }
}
