package dev.lamina.frontend.source.internal.types;

import dev.lamina.frontend.source.internal.parsing.BundledFiles;
import dev.lamina.frontend.source.internal.parsing.Dialect;
import dev.lamina.frontend.source.internal.parsing.Narrowing;
import dev.lamina.frontend.source.internal.parsing.ParsedModule;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Typed.TypeAlias;
import dev.lamina.languages.source.Typed.TypeExpr;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The types of the predeclared names, which are written as aliases of those names. */
public final class LibraryTypes {
  private static final Map<String, TypeExpr> DEFINED = load("std/library.types");
  private static final Map<String, TypeExpr> IN_JS_SLANG =
      load("std/js-slang.types").merge(DEFINED);

  private LibraryTypes() {}

  private static Map<String, TypeExpr> load(String name) {
    Problems problems = new Problems();
    ParsedModule table = BundledFiles.parse(name, Dialect.SOURCE_2_TYPED, problems);
    problems.throwIfAny();
    return Narrowing.typed(table.body())
        .map(TypeAlias.class::cast)
        .toMap(alias -> alias.name().text(), TypeAlias::type);
  }

  /** The type that the definition gives {@code name}, as a value. */
  public static StaticType of(String name) {
    return name.equals("undefined")
        ? Basic.UNDEFINED
        : DEFINED
            .get(name)
            .map(new TypeScope(new Clashes(new Problems()))::resolve)
            .getOrElse(Basic.ANY);
  }

  public static Option<TypeExpr> inJsSlang(String name) {
    return IN_JS_SLANG.get(name);
  }
}
