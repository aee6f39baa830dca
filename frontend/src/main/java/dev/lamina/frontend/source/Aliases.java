package dev.lamina.frontend.source;

import dev.lamina.frontend.source.StaticType.Arrow;
import dev.lamina.frontend.source.StaticType.Basic;
import dev.lamina.frontend.source.StaticType.Identity;
import dev.lamina.frontend.source.StaticType.ListOf;
import dev.lamina.frontend.source.StaticType.Literal;
import dev.lamina.frontend.source.StaticType.PairOf;
import dev.lamina.frontend.source.StaticType.Reference;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.Spelling;
import dev.lamina.languages.source.Typed.BooleanType;
import dev.lamina.languages.source.Typed.FunctionType;
import dev.lamina.languages.source.Typed.NamedType;
import dev.lamina.languages.source.Typed.NumberType;
import dev.lamina.languages.source.Typed.StringType;
import dev.lamina.languages.source.Typed.TypeAlias;
import dev.lamina.languages.source.Typed.TypeExpr;
import dev.lamina.languages.source.Typed.UnionType;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The type aliases of one module, and what written types stand for. */
final class Aliases {
  private record Instance(String name, List<Identity> arguments) {}

  private static final Map<String, Integer> PREDECLARED_ARITIES = Map.of("Pair", 2, "List", 1);

  private final Problems problems;
  private final Map<String, TypeAlias> declared = new HashMap<>();

  /** Expanding a recursive alias leads back to the very same objects, which ends a comparison. */
  private final Map<Instance, StaticType> expansions = new HashMap<>();

  private final Map<String, Option<String>> hints = new HashMap<>();

  Aliases(Problems problems) {
    this.problems = problems;
  }

  void declare(TypeAlias alias) {
    String name = alias.name().text();
    String repeated = "the type " + Problems.quote(name) + " is already declared";
    if (PREDECLARED_ARITIES.containsKey(name)) {
      problems.reportTypeError(
          new Diagnostic(alias.position(), repeated).withHint("choose another name"));
      return;
    }
    TypeAlias earlier = declared.putIfAbsent(name, alias);
    if (earlier != null) {
      problems.reportTypeError(
          new Diagnostic(alias.position(), repeated + " on line " + earlier.position().line()));
    }
  }

  static StaticType resolve(TypeExpr type) {
    return resolve(type, name -> Option.none());
  }

  static StaticType resolve(TypeExpr type, Function<Name, Option<StaticType>> parameters) {
    Function<TypeExpr, StaticType> part = each -> resolve(each, parameters);
    if (type instanceof NumberType number) {
      return new Literal(Basic.NUMBER, number.value(), true);
    } else if (type instanceof StringType string) {
      return new Literal(Basic.STRING, string.value(), true);
    } else if (type instanceof BooleanType bool) {
      return new Literal(Basic.BOOLEAN, bool.value(), true);
    } else if (type instanceof FunctionType function) {
      return new Arrow(function.parameters().map(part), part.apply(function.result()));
    } else if (type instanceof UnionType union) {
      return StaticType.union(union.members().map(part));
    }
    NamedType named = (NamedType) type;
    return Option.<StaticType>narrow(Basic.named(named.name().text()))
        .orElse(() -> parameters.apply(named.name()).filter(bound -> named.arguments().isEmpty()))
        .getOrElse(() -> applied(named, named.arguments().map(part)));
  }

  private static StaticType applied(NamedType type, List<StaticType> arguments) {
    String name = type.name().text();
    if (name.equals("Pair") && arguments.size() == 2) {
      return new PairOf(arguments.head(), arguments.last());
    }
    return name.equals("List") && arguments.size() == 1
        ? new ListOf(arguments.head())
        : new Reference(name, arguments, type.position());
  }

  /** What {@code reference} stands for. A faulty one is reported at {@code use}, and is any. */
  StaticType expand(Reference reference, Position use) {
    TypeAlias alias = declared.get(reference.name());
    List<StaticType> arguments = reference.arguments();
    if (alias == null || alias.parameters().size() != arguments.size()) {
      reportFaulty(reference, use);
      return Basic.ANY;
    }
    return expansions.computeIfAbsent(
        new Instance(reference.name(), arguments.map(Identity::new)),
        instance ->
            resolve(
                alias.type(),
                alias.parameters().zipWith(arguments, Tuple::of).toMap(each -> each)::get));
  }

  private void reportFaulty(Reference reference, Position use) {
    String name = reference.name();
    Option<Integer> arity =
        Option.of(declared.get(name))
            .map(alias -> alias.parameters().size())
            .orElse(Option.of(PREDECLARED_ARITIES.get(name)));
    String fault =
        arity
            .map(
                count ->
                    " takes "
                        + TypeRules.count(count, "type argument")
                        + ", but is given "
                        + reference.arguments().size())
            .getOrElse(" is not declared");
    int line = reference.position().line();
    Option<String> hint =
        line != use.line()
            ? Option.some("it is written on line " + line)
            : arity.isEmpty() ? suggestion(name) : Option.none();
    problems.reportTypeError(
        new Diagnostic(
            TypeRules.blame(use, reference.position()),
            "the type " + Problems.quote(name) + fault,
            hint));
  }

  /** Each suggestion looks at every alias, so only the first few names get one. */
  private Option<String> suggestion(String name) {
    if (hints.size() < Problems.MOST_REPORTED && !hints.containsKey(name)) {
      List<String> known =
          List.of(Basic.values())
              .map(Basic::toString)
              .appendAll(PREDECLARED_ARITIES.keySet())
              .appendAll(declared.keySet());
      hints.put(name, Spelling.suggestion(name, known.sorted()));
    }
    return hints.getOrDefault(name, Option.none());
  }
}
