package dev.lamina.frontend.wrought;

import static dev.lamina.frontend.wrought.Term.Valueless.NEVER;
import static dev.lamina.frontend.wrought.Term.Valueless.UNIT;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;

/** Checks the body of one function: variables and control flow here, the rest in its helpers. */
final class ExpressionChecker implements Syntax {
  /** Whether the code being checked is in a loop, and whether that loop has a {@code break} yet. */
  private enum Enclosure {
    NO_LOOP,
    ENDLESS_LOOP,
    BROKEN_LOOP
  }

  /** How to check the parts that give a block or an {@code if} its value. */
  private interface Rule {
    Checked check(Expr e);
  }

  private final DeclaredItems declarations;
  private final VariableScope scope;
  private final Term result;
  private final Problems problems;
  private final PathChecker paths;
  private final AggregateChecker aggregates;
  private final OperatorChecker operators;
  private final CallChecker calls;
  private Enclosure enclosure = Enclosure.NO_LOOP;

  ExpressionChecker(
      DeclaredItems declarations, VariableScope scope, Problems problems, Term result) {
    this.declarations = declarations;
    this.scope = scope;
    this.result = result;
    this.problems = problems;
    this.paths = new PathChecker(this, declarations);
    this.aggregates = new AggregateChecker(this, declarations);
    this.operators = new OperatorChecker(this, declarations);
    this.calls = new CallChecker(this, declarations);
  }

  Checked check(Expr e) {
    if (e instanceof Use use) {
      VariableScope.Entry variable = variable(use);
      return new Checked(e.position(), variable.type(), () -> Wrought.Use.of(variable.name()));
    } else if (e instanceof Literal literal) {
      return TypedLiterals.undecided(literal);
    } else if (e instanceof Bool bool) {
      return new Checked(
          e.position(),
          Term.of(Scalar.BOOL),
          () -> Wrought.Int.of(Scalar.BOOL, bool.value() ? 1 : 0));
    } else if (e instanceof Unary unary) {
      return operators.unary(unary);
    } else if (e instanceof Binary binary) {
      return operators.binary(binary);
    } else if (e instanceof Logical logical) {
      return operators.logical(logical);
    } else if (e instanceof Cast cast) {
      return operators.cast(cast);
    } else if (e instanceof Path path) {
      return paths.read(path);
    } else if (e instanceof SizeOf size) {
      return Pointers.sizeOfOne(e.position(), declarations.memoryType(size.annotation()));
    } else if (e instanceof StructLiteral struct) {
      return aggregates.struct(struct);
    } else if (e instanceof MemorySlice slice) {
      return aggregates.slice(slice);
    } else if (e instanceof Results results) {
      return aggregates.results(results, results.parts().map(part -> check(part).value()));
    } else if (e instanceof Call call) {
      return calls.call(call);
    } else if (e instanceof Block block) {
      return block(block, this::check);
    } else if (e instanceof Let let) {
      return let(let);
    } else if (e instanceof Assign assign) {
      return assign(assign);
    } else if (e instanceof If conditional) {
      return conditional(conditional, this::check);
    } else if (e instanceof Loop loop) {
      return loop(loop);
    } else if (e instanceof For loop) {
      return scope.nested(() -> forLoop(loop));
    } else if (e instanceof ForEach loop) {
      return scope.nested(() -> forEach(loop));
    } else if (e instanceof Jump jump) {
      return jump(jump);
    }
    return returning((Return) e);
  }

  /** Checks {@code e} where the type is given. There a whole number may stand for an address. */
  Checked expect(Expr e, Term wanted) {
    if (e instanceof Literal literal && wanted instanceof Term.Pointer) {
      return TypedLiterals.typed(literal, wanted);
    } else if (e instanceof Block block) {
      return block(block, last -> expect(last, wanted)).fitted(wanted);
    } else if (e instanceof If conditional && conditional.otherwise().isDefined()) {
      return conditional(conditional, arm -> expect(arm, wanted));
    } else if (e instanceof Results results
        && wanted instanceof Term.Several several
        && several.parts().size() == results.parts().size()) {
      return aggregates.results(
          results,
          results
              .parts()
              .zipWith(several.parts(), (part, type) -> expect(part, type).withType(type)));
    }
    return check(e).fitted(wanted);
  }

  /** The first value of a variable, with the variable's type. */
  Checked initial(Option<Annotation> annotation, Expr e) {
    if (annotation.isEmpty()) {
      return check(e).value();
    }
    Term type = Term.of(declarations.valueType(annotation.get()));
    return expect(e, type).withType(type);
  }

  /** Globals are checked in order, before any function, so only a global can find a later one. */
  private VariableScope.Entry variable(Use use) {
    return scope
        .find(use)
        .getOrElseThrow(
            () ->
                problems.failures() > 0
                    ? Problems.alreadyReported()
                    : Constants.notLiteral(use.position()));
  }

  void requireMutable(Expr e) {
    if (!(e instanceof Use use)) {
      throw new CompileException(
          e.position(), "only a variable or a place in memory can be assigned to");
    } else if (!variable(use).mutable()) {
      throw CommonErrors.withHint(
          e.position(),
          "'" + use.name() + "' cannot be assigned to",
          "declare it with 'let mut'; a parameter needs a copy: let mut %s = %s;"
              .formatted(use.name(), use.name()));
    }
  }

  /** A part with an error counts as never finishing, so that it fits wherever it stands. */
  private Checked recovering(Expr e, Rule rule) {
    return problems
        .attempt(() -> rule.check(e))
        .getOrElse(() -> new Checked(e.position(), NEVER, Wrought.Block::of));
  }

  private Checked block(Block e, Rule forResult) {
    return scope.nested(() -> steps(e, forResult));
  }

  private Checked steps(Block e, Rule forResult) {
    List<Checked> statements =
        e.statements().map(statement -> discarded(recovering(statement, this::check)));
    Option<Checked> last = e.result().map(result -> recovering(result, forResult));
    List<Checked> steps = statements.appendAll(last);
    int lastReached = statements.indexWhere(Checked::diverges);
    return new Checked(
        last.map(Checked::position).getOrElse(e.position()), // A wrong type is the result's fault.
        last.map(Checked::type).getOrElse(lastReached < 0 ? UNIT : NEVER),
        () -> {
          // Dead steps are built too, because building checks the range of their literals.
          List<Wrought.Expr> built =
              steps.map(step -> problems.attempt(step::build).getOrElse(Wrought.Block::of));
          return Wrought.Block.of(lastReached < 0 ? built : built.take(lastReached + 1));
        },
        last.flatMap(Checked::field));
  }

  private static Checked discarded(Checked statement) {
    return statement.type() instanceof Term.Valueless
        ? statement
        : new Checked(statement.position(), UNIT, () -> Wrought.Discard.of(statement.build()));
  }

  private Checked let(Let e) {
    int failures = problems.failures();
    Option<Checked> checked = problems.attempt(() -> initial(e.annotation(), e.initial()));
    if (problems.failures() > failures) {
      scope.declareUnknown(e.name());
      throw Problems.alreadyReported();
    }
    Checked initial = checked.get();
    Name name = scope.declareLocal(e.name(), initial.type(), e.mutable());
    return new Checked(
        e.position(), UNIT, () -> Wrought.Let.of(name, initial.type().solved(), initial.build()));
  }

  private Checked assign(Assign e) {
    PathChecker.Target target = paths.target(e.target());
    Checked place = target.place();
    if (e.operator().isEmpty()) {
      Checked value = aggregates.stored(e.value(), target.holds());
      return new Checked(
          e.position(),
          UNIT,
          () -> Wrought.Assign.of((Wrought.Place) place.build(), value.build()));
    }
    Operator operator = e.operator().get();
    Checked value = operators.change(operator, place, e.value());
    return new Checked(
        e.position(),
        UNIT,
        () ->
            Wrought.Update.of(
                operator,
                target.holds().solved().scalar(),
                (Wrought.Place) place.build(),
                value.build()));
  }

  private Checked conditional(If e, Rule forArms) {
    Checked test = recovering(e.test(), each -> expect(each, Term.of(Scalar.BOOL)));
    Checked then = e.otherwise().isEmpty() ? expect(e.then(), UNIT) : forArms.check(e.then());
    Checked otherwise =
        forArms.check(
            e.otherwise().getOrElse(new Block(e.position(), List.empty(), Option.none())));
    return new Checked(
        e.position(),
        then.join(otherwise),
        () -> Wrought.If.of(test.build(), then.build(), otherwise.build()));
  }

  private Checked loop(Loop e) {
    Checked body = loopBody(e.body());
    return new Checked(e.position(), body.type(), () -> Wrought.Loop.of(body.build()));
  }

  private Checked forLoop(For e) {
    Checked from = check(e.from()).within(Family.INTEGER);
    Checked to = check(e.to()).within(Family.INTEGER);
    Term type = from.join(to);
    Name counter = scope.declareLocal(e.counter(), type, false);
    Checked body = loopBody(e.body());
    return new Checked(
        e.position(),
        UNIT,
        () ->
            Wrought.For.of(
                counter, type.solved().scalar(), from.build(), to.build(), body.build()));
  }

  private Checked forEach(ForEach e) {
    Checked slice = check(e.slice());
    Type type =
        slice
            .type()
            .aggregate()
            .filter(Type::isSlice)
            .getOrElseThrow(() -> slice.mismatch("a slice or a range"));
    Name pointer = scope.declareLocal(e.pointer(), Term.of(type.elementPointer()), false);
    Checked body = loopBody(e.body());
    return new Checked(
        e.position(), UNIT, () -> Wrought.ForEach.of(pointer, type, slice.build(), body.build()));
  }

  /** The body of a loop, with the type of repeating it until it breaks. */
  private Checked loopBody(Block e) {
    Enclosure outer = enclosure;
    enclosure = Enclosure.ENDLESS_LOOP;
    Checked body = recovering(e, block -> expect(block, UNIT));
    Term type = enclosure == Enclosure.BROKEN_LOOP ? UNIT : NEVER;
    enclosure = outer;
    return body.withType(type);
  }

  private Checked jump(Jump e) {
    if (enclosure == Enclosure.NO_LOOP) {
      throw new CompileException(e.position(), "this is not inside a loop");
    } else if (e.isBreak()) {
      enclosure = Enclosure.BROKEN_LOOP;
    }
    return new Checked(
        e.position(), NEVER, () -> e.isBreak() ? Wrought.Break.of() : Wrought.Continue.of());
  }

  private Checked returning(Return e) {
    if (e.value().isEmpty()) {
      return new Checked(e.position(), UNIT, () -> Wrought.Return.of(Option.none()))
          .fitted(result)
          .withType(NEVER);
    }
    Checked value = expect(e.value().get(), result);
    return new Checked(
        e.position(),
        NEVER,
        () ->
            result == UNIT
                ? Wrought.Block.of(value.build(), Wrought.Return.of(Option.none()))
                : Wrought.Return.of(Option.some(value.build())));
  }
}
