package dev.lamina.check.internal.source;

import dev.lamina.check.TreeShrinks;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.ImperativeRewriter;
import dev.lamina.languages.source.Parameter;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.stream.Stream;

/** The ways to make a Source program smaller. */
final class SourceShrinks implements Imperative {
  private static final TreeShrinks CUTS = new TreeShrinks(SourceShrinks::simplerThan);

  private SourceShrinks() {}

  static Stream<Node> of(Node tree) {
    Program program = Widening.of(tree);
    Stream<Node> inlined =
        program
            .descendants(Stmt.class)
            .toJavaStream()
            .flatMap(s -> valueOf(s).map(value -> inline(program, s, value)).toJavaStream());
    return Stream.concat(Stream.concat(Stream.of(merged(program)), CUTS.of(program)), inlined);
  }

  /** All the modules as one. */
  private static Node merged(Program program) {
    return Program.of(
        SourceModule.of(
            program.modules().last().path(),
            List.empty(),
            List.empty(),
            program.modules().flatMap(SourceModule::body).map(SourceShrinks::plain)));
  }

  private static Stmt plain(Stmt s) {
    return s instanceof DirectFunction f
        ? FunctionDeclaration.of(
            f.name(), f.origin(), f.parameters().map(Parameter::name), f.body())
        : s;
  }

  private static List<Node> simplerThan(Node node) {
    if (node instanceof IfElse choice) {
      return List.of(Evaluate.of(choice.test()));
    } else if (node instanceof While loop) {
      return List.of(Evaluate.of(loop.test()));
    } else if (node instanceof For loop) {
      return List.of(Block.of(loop.start(), loop.body()));
    } else if (node instanceof FunctionDeclaration function) {
      return function.body().descendants(Expr.class).take(1).map(Evaluate::of);
    }
    return node instanceof Const || node instanceof Let || node instanceof Return
        ? node.children().map(value -> Evaluate.of((Expr) value))
        : List.empty();
  }

  private static Option<Expr> valueOf(Stmt s) {
    if (s instanceof FunctionDeclaration f) {
      Stmt body =
          f.body() instanceof Block block
                  && block.body().size() == 1
                  && block.body().head() instanceof Return only
              ? only
              : f.body();
      return Option.some(Lambda.of(f.origin(), f.parameters(), body));
    }
    return s instanceof Const constant ? Option.some(constant.value()) : Option.none();
  }

  /** Puts the value wherever the name is, heedless of scope: the result is checked anyway. */
  private static Node inline(Program program, Stmt declaration, Expr value) {
    return new ImperativeRewriter() {
      @Override
      protected List<Stmt> stmts(List<Stmt> body) {
        return super.stmts(body.remove(declaration));
      }

      @Override
      protected Expr variable(Variable e) {
        return declaration.definedName().contains(e.name()) ? value : e;
      }
    }.run(program);
  }
}
