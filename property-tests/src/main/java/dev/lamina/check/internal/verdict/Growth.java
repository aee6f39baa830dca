package dev.lamina.check.internal.verdict;

import dev.lamina.check.Subject;
import dev.lamina.check.internal.grammar.Shape;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Behaviour.Space;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline.Stage;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Predicate;

/**
 * Finds a pass that makes a program need more space by more than a constant factor. One run cannot
 * show that, since a sound pass may add frames and objects. So a run that needs more is only a
 * hint. Each number in the program is then made large in turn, in case it counts a loop, and the
 * pass is judged on those of the variants that end.
 */
final class Growth {
  private static final int MOST_NUMBERS = 64;
  private static final int MOST_UNFINISHED = 4;
  private static final int ROUNDS_FOR_STACK = 200;
  private static final int ROUNDS_FOR_HEAP = 2000;
  private static final long STEPS_PER_ROUND = 2000;
  private static final long MOST_STEPS_AFTER = 20_000_000;

  // A sound pass may need so many times as much, and so much more.
  private static final int STACK_FACTOR = 4;
  private static final int HEAP_FACTOR = 16;
  private static final int SPARE = 32;

  /** {@code before} is the variant that shows the problem. */
  record Fault(String problem, Node before, Node after) {}

  private record Trial(Node before, Node after, Space was, Space is) {}

  private final Subject subject;
  private final Stage stage;
  private int unfinished;

  Growth(Subject subject, Stage stage) {
    this.subject = subject;
    this.stage = stage;
  }

  /** If the runs are cut short, the quicker gets further, so only a large difference is a hint. */
  Option<Fault> faultSuggestedBy(Behaviour before, Behaviour after) {
    Space was = before.space();
    Space is = after.space();
    boolean isWhole = before.isConclusive();
    long usualRecursion = isWhole ? Math.max(1, was.deepestRecursion()) : allowedRecursion(was);
    long usuallyLive = isWhole ? held(was) + was.mostLive() : HEAP_FACTOR / 2 * held(was);
    boolean recursesDeeper = was.tailCalls() > 0 && is.deepestRecursion() > usualRecursion;
    boolean keepsMore = was.mostLive() > 0 && is.mostLive() > usuallyLive;
    return (recursesDeeper ? inStack() : Option.<Fault>none())
        .orElse(() -> keepsMore ? inHeap() : Option.none());
  }

  private Option<Fault> inStack() {
    return numbers()
        .flatMap(
            number -> inStack(with(number, ROUNDS_FOR_STACK), change(number, ROUNDS_FOR_STACK)))
        .headOption()
        .orElse(() -> inStack(stage.before(), ""));
  }

  /** The calls that pile up must be at one place, and no more than were tail calls. */
  private Option<Fault> inStack(Node program, String change) {
    return trial(program, ROUNDS_FOR_STACK, was -> was.tailCalls() > allowedRecursion(was))
        .filter(
            run ->
                run.is.deepestRecursion() > allowedRecursion(run.was)
                    && run.is.deepestRecursion()
                        <= run.was.deepestStack() + run.was.tailCalls() + 1)
        .map(
            run ->
                new Fault(
                    "makes the stack grow where tail calls kept it flat: %sit gets %d calls deep, and was %d"
                        .formatted(change, run.is.deepestStack(), run.was.deepestStack()),
                    run.before,
                    run.after));
  }

  private static long allowedRecursion(Space was) {
    return STACK_FACTOR * was.deepestStack() + SPARE;
  }

  private Option<Fault> inHeap() {
    return numbers().flatMap(this::inHeap).headOption();
  }

  /** The live data must be far more than it was, and also grow faster with the number. */
  private Option<Fault> inHeap(Node number) {
    Predicate<Space> isCounted = was -> was.mostLive() > 0;
    for (Trial large :
        trial(with(number, ROUNDS_FOR_HEAP), ROUNDS_FOR_HEAP, isCounted)
            .filter(run -> run.is.mostLive() > HEAP_FACTOR * held(run.was))) {
      for (Trial small : trial(with(number, ROUNDS_FOR_HEAP / 8), ROUNDS_FOR_HEAP, isCounted)) {
        double grew = (double) held(large.was) / held(small.was);
        if (small.is.mostLive() > 0 && large.is.mostLive() > 3 * grew * small.is.mostLive()) {
          return Option.some(
              new Fault(
                  "makes the live data grow: %sit reaches %d objects, and was %d"
                      .formatted(
                          change(number, ROUNDS_FOR_HEAP),
                          large.is.mostLive(),
                          large.was.mostLive()),
                  large.before,
                  large.after));
        }
      }
    }
    return Option.none();
  }

  /** A pass may move frames to the heap, as conversion to continuation-passing style does. */
  private static long held(Space space) {
    return space.mostLive() + space.deepestStack() + SPARE;
  }

  /** None unless the program ends properly: a run that is cut short may need more later. */
  private Option<Trial> trial(Node program, int rounds, Predicate<Space> isOfInterest) {
    Behaviour was = subject.interpret(program, STEPS_PER_ROUND * rounds);
    unfinished += was.isConclusive() ? 0 : 1;
    if (!was.agreesWith(was)
        || !isOfInterest.test(was.space())
        || WellFormed.faultIn(program).isDefined()) {
      return Option.none();
    }
    return PassTimer.attempt(List.of(stage.step()), program)
        .map(
            after ->
                new Trial(
                    program,
                    after,
                    was.space(),
                    subject.interpret(after, MOST_STEPS_AFTER).space()));
  }

  /** The literals that might count a loop, until too many variants have used up their steps. */
  private Iterator<Node> numbers() {
    return stage
        .before()
        .descendants(Node.class)
        .iterator()
        .filter(
            node ->
                node.fieldValues().size() == 1
                    && node.fieldValues().head() instanceof Number number
                    && (number instanceof Double
                        || number instanceof Integer
                        || number instanceof Long)
                    && number.doubleValue() >= 2
                    && number.doubleValue() % 1 == 0)
        .take(MOST_NUMBERS)
        .takeWhile(unused -> unfinished < MOST_UNFINISHED);
  }

  private static String change(Node number, int value) {
    return "with %d for the %d%s, "
        .formatted(
            value,
            ((Number) number.fieldValues().head()).longValue(),
            number.position().isKnown() ? " at " + number.position() : "");
  }

  private Node with(Node number, int value) {
    Object old = number.fieldValues().head();
    Object field =
        old instanceof Double
            ? (Object) (double) value
            : old instanceof Long ? (Object) (long) value : (Object) value;
    return (Node) replaced(stage.before(), number, rebuilt(number, List.of(field)));
  }

  @SuppressWarnings("ReferenceEquality") // Equal numbers may stand at different places.
  private static Object replaced(Object field, Node old, Node other) {
    if (field instanceof Node node) {
      return node == old
          ? other
          : rebuilt(node, node.fieldValues().map(each -> replaced(each, old, other)));
    } else if (field instanceof List<?> items) {
      return items.map(each -> replaced(each, old, other));
    }
    return field instanceof Option<?> item ? item.map(each -> replaced(each, old, other)) : field;
  }

  private static Node rebuilt(Node model, List<Object> fields) {
    return ((Node) Shape.of(model).build(fields)).at(model.position());
  }
}
