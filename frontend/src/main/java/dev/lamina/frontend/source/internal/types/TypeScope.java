package dev.lamina.frontend.source.internal.types;

import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.frontend.source.internal.types.StaticType.Identity;
import dev.lamina.frontend.source.internal.types.StaticType.Literal;
import dev.lamina.frontend.source.internal.types.StaticType.Reference;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.Spelling;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Typed.FunctionType;
import dev.lamina.languages.source.Typed.NamedType;
import dev.lamina.languages.source.Typed.Stmt;
import dev.lamina.languages.source.Typed.TypeAlias;
import dev.lamina.languages.source.Typed.TypeExpr;
import dev.lamina.languages.source.Typed.UnionType;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Set;
import java.util.function.Function;

/** The type aliases that one block can see, and what the types written there stand for. */
public final class TypeScope {
  /** Types of TypeScript's own. To Source they are names like any other. */
  public static final Set<String> TYPESCRIPT_ONLY =
      Set.of("bigint", "never", "object", "symbol", "unknown");

  private static final Map<String, Integer> PREDECLARED_ARITIES = HashMap.of("Pair", 2, "List", 1);

  private record Alias(TypeAlias declaration, TypeScope scope) {}

  private record Instance(String name, List<Identity> arguments) {}

  private final Clashes clashes;
  private Map<String, Alias> visible = HashMap.empty();

  /** Expanding a recursive alias leads back to the very same objects, which ends a comparison. */
  private final java.util.Map<Instance, StaticType> expansions = new java.util.HashMap<>();

  /** Shared by the scopes of a module. */
  private final java.util.Map<String, Option<String>> hints;

  public TypeScope(Clashes clashes) {
    this(clashes, new java.util.HashMap<>());
  }

  private TypeScope(Clashes clashes, java.util.Map<String, Option<String>> hints) {
    this.clashes = clashes;
    this.hints = hints;
  }

  /** The scope of a block with this body. Its aliases hide those of the same names outside. */
  TypeScope enter(List<Stmt> body) {
    TypeScope inner = new TypeScope(clashes, hints);
    inner.visible = visible;
    body.filter(TypeAlias.class::isInstance).map(TypeAlias.class::cast).forEach(inner::declare);
    return inner;
  }

  private void declare(TypeAlias alias) {
    String name = alias.name().text();
    String repeated = "the type " + Problems.quote(name) + " is already declared";
    Option<Alias> earlier = visible.get(name).filter(other -> other.scope() == this);
    if (PREDECLARED_ARITIES.containsKey(name)) {
      clashes.report(new Diagnostic(alias.position(), repeated).withHint("choose another name"));
    } else if (earlier.isDefined()) {
      int line = earlier.get().declaration().position().line();
      clashes.report(new Diagnostic(alias.position(), repeated + " on line " + line));
    } else {
      visible = visible.put(name, new Alias(alias, this));
    }
  }

  public StaticType resolve(TypeExpr type) {
    return resolve(type, HashMap.empty());
  }

  private StaticType resolve(TypeExpr type, Map<Name, StaticType> parameters) {
    Function<TypeExpr, StaticType> part = each -> resolve(each, parameters);
    if (type instanceof FunctionType function) {
      return new Arrow(function.parameters().map(part), part.apply(function.result()));
    } else if (type instanceof UnionType union) {
      return StaticType.union(union.members().map(part));
    } else if (type instanceof NamedType named) {
      return Option.<StaticType>narrow(Basic.named(named.name().text()))
          .orElse(() -> parameters.get(named.name()).filter(bound -> named.arguments().isEmpty()))
          .getOrElse(() -> applied(named, named.arguments().map(part)));
    }
    return Literal.written(type);
  }

  private StaticType applied(NamedType type, List<StaticType> arguments) {
    String name = type.name().text();
    return isTypeScriptOnly(name)
        ? Basic.ANY
        : StaticType.predeclared(name, arguments)
            .getOrElse(() -> new Reference(name, arguments, type.position(), this));
  }

  private boolean isTypeScriptOnly(String name) {
    return TYPESCRIPT_ONLY.contains(name) && !visible.containsKey(name);
  }

  /** Warns of each faulty name in {@code type}, in case no check ever needs it. */
  void checkNames(TypeExpr type, List<Name> parameters) {
    for (NamedType named : type.descendants(NamedType.class)) {
      String name = named.name().text();
      int given = named.arguments().size();
      if (Basic.named(name).isDefined() || (given == 0 && parameters.contains(named.name()))) {
        continue;
      }
      if (isTypeScriptOnly(name)) {
        clashes.report(
            new Diagnostic(
                    named.position(), "Source does not allow the type " + Problems.quote(name))
                .withHint("use 'any', or a type that says more"));
      } else if (!arity(name).contains(given)) {
        clashes.tolerate(() -> reportFaulty(name, given, named.position(), named.position()));
      }
    }
  }

  /** Whether {@code name} means the same here and in {@code other}. */
  boolean agreesWith(TypeScope other, String name) {
    return visible.get(name).map(Alias::scope).equals(other.visible.get(name).map(Alias::scope));
  }

  /** What {@code reference} stands for. A faulty one is reported at {@code use}, and is any. */
  public StaticType expand(Reference reference, Position use) {
    List<StaticType> arguments = reference.arguments();
    if (!arity(reference.name()).contains(arguments.size())) {
      reportFaulty(reference.name(), arguments.size(), reference.position(), use);
      return Basic.ANY;
    }
    Alias alias = visible.get(reference.name()).get();
    TypeAlias declaration = alias.declaration();
    return alias
        .scope()
        .expansions
        .computeIfAbsent(
            new Instance(reference.name(), arguments.map(Identity::new)),
            instance ->
                alias
                    .scope()
                    .resolve(
                        declaration.type(),
                        declaration.parameters().zip(arguments).toMap(each -> each)));
  }

  private Option<Integer> arity(String name) {
    return visible
        .get(name)
        .map(alias -> alias.declaration().parameters().size())
        .orElse(PREDECLARED_ARITIES.get(name));
  }

  private void reportFaulty(String name, int given, Position written, Position use) {
    String fault =
        arity(name)
            .map(
                count ->
                    " takes " + TypeRules.count(count, "type argument") + ", but is given " + given)
            .getOrElse(" is not declared");
    Option<String> hint =
        written.line() != use.line()
            ? Option.some("it is written on line " + written.line())
            : arity(name).isEmpty() ? suggestion(name) : Option.none();
    clashes.report(
        new Diagnostic(
            TypeRules.blame(use, written), "the type " + Problems.quote(name) + fault, hint));
  }

  /** Each suggestion looks at every alias, so only the first few names get one. */
  private Option<String> suggestion(String name) {
    if (hints.size() < Problems.MOST && !hints.containsKey(name)) {
      List<String> known =
          List.of(Basic.values())
              .map(Basic::toString)
              .appendAll(PREDECLARED_ARITIES.keySet())
              .appendAll(visible.keySet());
      hints.put(name, Spelling.suggestion(name, known));
    }
    return hints.getOrDefault(name, Option.none());
  }
}
