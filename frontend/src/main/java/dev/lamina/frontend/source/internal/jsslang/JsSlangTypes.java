package dev.lamina.frontend.source.internal.jsslang;

import dev.lamina.frontend.source.internal.parsing.JsSlangWarnings;
import dev.lamina.frontend.source.internal.types.Clashes;
import dev.lamina.frontend.source.internal.types.LibraryTypes;
import dev.lamina.frontend.source.internal.types.StaticType;
import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.frontend.source.internal.types.StaticType.ListOf;
import dev.lamina.frontend.source.internal.types.StaticType.Literal;
import dev.lamina.frontend.source.internal.types.StaticType.PairOf;
import dev.lamina.frontend.source.internal.types.StaticType.Reference;
import dev.lamina.frontend.source.internal.types.StaticType.Union;
import dev.lamina.frontend.source.internal.types.TypeScope;
import dev.lamina.frontend.source.internal.types.TypeText;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Typed.FunctionType;
import dev.lamina.languages.source.Typed.NamedType;
import dev.lamina.languages.source.Typed.TypeAlias;
import dev.lamina.languages.source.Typed.TypeExpr;
import dev.lamina.languages.source.Typed.UnionType;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What written types mean to js-slang. There, {@code Pair} and {@code List} are aliases like any
 * other, and an alias, its parameters and a library function's type variables are all just names.
 */
final class JsSlangTypes {
  private static final int MOST_STEPS = 2_000_000;

  /** About where js-slang runs out of stack. */
  private static final int DEEPEST_ALIASES = 1_000;

  private record Alias(List<String> parameters, StaticType type) {}

  private final JsSlangWarnings jsSlang;
  private final TypeScope noScope;
  private final java.util.Map<String, Alias> aliases = new java.util.HashMap<>();
  private final Down<Integer> openAliases = new Down<>(0);
  private int steps;

  JsSlangTypes(JsSlangWarnings jsSlang) {
    this.jsSlang = jsSlang;
    this.noScope = new TypeScope(new Clashes(jsSlang.problems()));
  }

  JsSlangWarnings jsSlang() {
    return jsSlang;
  }

  /** Types can grow exponentially, so the search for warnings has a budget. */
  void step() {
    if (++steps > MOST_STEPS) {
      throw new CheckerStops();
    }
  }

  void declare(TypeAlias alias) {
    alias
        .parameters()
        .prepend(alias.name())
        .forEach(name -> refuseTypeScript(name, alias.position()));
    aliases.putIfAbsent(
        alias.name().text(), new Alias(alias.parameters().map(Name::text), written(alias.type())));
  }

  private boolean refuseTypeScript(Name name, Position position) {
    boolean isTaken = TypeScope.TYPESCRIPT_ONLY.contains(name.text());
    if (isTaken) {
      jsSlang.refuses(
          position, Problems.quote(name.text()) + " cannot name a type", "choose another name");
    }
    return isTaken;
  }

  StaticType written(TypeExpr type) {
    return resolve(type, false);
  }

  StaticType predeclared(String name) {
    StaticType type =
        LibraryTypes.inJsSlang(name)
            .map(each -> resolve(each, true))
            .getOrElse(() -> LibraryTypes.of(name));
    // A constant such as math_PI has the type of its value, which no program is likely to write.
    return type == Basic.NUMBER ? new Literal(Basic.NUMBER, Double.NaN, false) : type;
  }

  private StaticType resolve(TypeExpr type, boolean isLibrary) {
    Function<TypeExpr, StaticType> part = each -> resolve(each, isLibrary);
    if (type instanceof FunctionType function) {
      return new Arrow(function.parameters().map(part), part.apply(function.result()));
    } else if (type instanceof UnionType union) {
      return new JsSlangFit(this, type.position()).merge(union.members().map(part));
    } else if (type instanceof NamedType named) {
      String name = named.name().text();
      List<StaticType> arguments = named.arguments().map(part);
      return refuseTypeScript(named.name(), type.position())
          ? Basic.ANY
          : Option.<StaticType>narrow(Basic.named(name))
              .orElse(() -> StaticType.predeclared(name, arguments).filter(any -> isLibrary))
              .getOrElse(() -> new Reference(name, arguments, Position.NONE, noScope));
    }
    return Literal.written(type);
  }

  /** Does {@code work}, which may well open more aliases, on what {@code alias} stands for. */
  <T> T within(Reference alias, Position use, Function<StaticType, T> work) {
    if (openAliases.get() == DEEPEST_ALIASES) {
      jsSlang.refuses(use, "it opens the alias " + TypeText.quote(alias) + " without end");
      throw new CheckerStops();
    }
    return openAliases.with(openAliases.get() + 1, () -> work.apply(expand(alias, use)));
  }

  /** Opens one alias. */
  StaticType expand(Reference reference, Position use) {
    for (StaticType type : StaticType.predeclared(reference.name(), reference.arguments())) {
      return type;
    }
    Alias alias = aliases.get(reference.name());
    if (alias == null || alias.parameters().size() != reference.arguments().size()) {
      jsSlang.refuses(
          use,
          "it finds no type for " + TypeText.quote(reference),
          "it may be a library function's type variable, or an alias's parameter; 'as any' hides it");
      return Basic.ANY;
    }
    return alias
        .parameters()
        .zip(reference.arguments())
        .foldLeft(alias.type(), (type, each) -> replace(type, each._1(), each._2()));
  }

  /** It misses a name that is nested in the argument of an alias, as in {@code List<Tree<T>>}. */
  StaticType replace(StaticType type, String name, StaticType value) {
    step();
    UnaryOperator<StaticType> whole =
        each ->
            each instanceof Reference other
                    && other.name().equals(name)
                    && other.arguments().isEmpty()
                ? value
                : each;
    UnaryOperator<StaticType> within = each -> replace(each, name, value);
    if (type instanceof Reference reference && !reference.arguments().isEmpty()) {
      return new Reference(
          reference.name(), reference.arguments().map(whole), Position.NONE, noScope);
    } else if (type instanceof Arrow arrow) {
      return new Arrow(arrow.parameters().map(within), within.apply(arrow.result()));
    } else if (type instanceof Union union) {
      return new Union(union.members().map(within));
    } else if (type instanceof PairOf pair) {
      return new PairOf(within.apply(pair.head()), within.apply(pair.tail()));
    } else if (type instanceof ListOf list) {
      return new ListOf(
          within.apply(list.element()), list.pairs().map(within).map(PairOf.class::cast));
    }
    return whole.apply(type);
  }
}
