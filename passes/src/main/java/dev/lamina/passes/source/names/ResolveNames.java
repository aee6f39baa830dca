package dev.lamina.passes.source.names;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.SurfaceToResolved;
import dev.lamina.passes.source.names.internal.Scope;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.IdentityHashMap;

/**
 * Alpha renaming: gives each declaration a name of its own, and points each use at its declaration:
 * {@code x => x => x} becomes {@code x => x.1 => x.1}. A name that stands for direct functions
 * becomes the list of them. Later passes can then move code without capturing a name.
 */
@Register
public class ResolveNames extends SurfaceToResolved {
  private final Down<Scope> scope = new Down<>(Scope.EMPTY);
  private final java.util.Set<Name> taken = new java.util.HashSet<>();
  private final IdentityHashMap<Node, Name> directNames = new IdentityHashMap<>();
  private Map<String, Map<String, Scope.Meaning>> exports = HashMap.empty();

  @Override
  protected SourceModule sourceModule(Surface.SourceModule m) {
    Scope imported =
        m.imports()
            .foldLeft(
                Scope.EMPTY,
                (outer, i) ->
                    outer.with(i.local(), exports.get(i.from()).get().get(i.exported()).get()));
    Scope inner = declare(imported, m.body());
    m.body().flatMap(ResolveNames::declaredInBlocks).forEach(taken::add);
    exports =
        exports.put(
            m.path(), m.exports().toMap(Surface.Export::exported, e -> inner.get(e.local())));
    return SourceModule.of(m.path(), scope.with(inner, () -> stmts(m.body())));
  }

  @Override
  protected Stmt block(Surface.Block s) {
    return scope.with(declare(scope.get(), s.body()), () -> super.block(s));
  }

  @Override
  protected Stmt functionDeclaration(Surface.FunctionDeclaration s) {
    return scope
        .with(bind(s.parameters(), s), () -> (FunctionDeclaration) super.functionDeclaration(s))
        .withName(name(s.name()));
  }

  @Override
  protected Stmt directFunction(Surface.DirectFunction s) {
    return scope.with(
        bind(s.parameters().map(Parameter::name), s),
        () ->
            DirectFunction.of(
                requireNonNull(directNames.get(s)),
                s.origin(),
                s.parameters().map(p -> new Parameter(name(p.name()), p.type())),
                s.variadic(),
                stmt(s.body())));
  }

  @Override
  protected Expr lambda(Surface.Lambda e) {
    return scope.with(bind(e.parameters(), e), () -> super.lambda(e));
  }

  @Override
  protected Stmt joinPoint(Surface.JoinPoint s) {
    return scope.with(bind(List.of(s.label()), s), () -> super.joinPoint(s));
  }

  @Override
  protected Stmt loopHeader(Surface.LoopHeader s) {
    List<Expr> values = exprs(s.values());
    return scope.with(
        bind(s.parameters().prepend(s.label()), s),
        () ->
            LoopHeader.of(name(s.label()), s.parameters().map(this::name), values, stmt(s.body())));
  }

  @Override
  protected Expr variable(Surface.Variable e) {
    Scope.Meaning meaning = scope.get().get(e.name());
    return meaning.isDirect() ? Overloads.of(meaning.names()) : super.variable(e);
  }

  @Override
  protected Name name(Name name) {
    return scope.get().get(name).declarations().last()._2();
  }

  private Scope declare(Scope outer, List<Surface.Stmt> body) {
    Scope inner = outer;
    for (Surface.Stmt s : body) {
      for (Name name :
          s instanceof Surface.JoinPoint join ? join.results() : s.definedName().toList()) {
        Name unique = unique(name);
        if (s instanceof Surface.DirectFunction) {
          directNames.put(s, unique);
          inner = inner.with(name, Scope.direct(unique, directNames.size()));
        } else {
          inner = inner.with(name, Scope.variable(unique));
        }
      }
    }
    return inner;
  }

  /**
   * These always take a number, which tells {@code promote-globals} that their scope ends before
   * the program does.
   */
  private static List<Name> declaredInBlocks(Node s) {
    return s instanceof Surface.Block || s instanceof Surface.IfElse
        ? s.children().flatMap(part -> declaredInBlocks(part).prependAll(part.definedName()))
        : List.empty();
  }

  /** The library's parameters always take a number, so that the user's need none. */
  private Scope bind(List<Name> parameters, Node function) {
    boolean isLibrary = function.position().file().isLibrary();
    return parameters.foldLeft(
        scope.get(), (outer, p) -> outer.with(p, Scope.variable(isLibrary ? fresh(p) : unique(p))));
  }

  private Name unique(Name name) {
    return taken.add(name) ? name : fresh(name);
  }
}
