package dev.lamina.languages.source.meaning;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.SurfaceGrammar.Expr;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Now and then, counts the arrays, cells and functions that the rest of a run can reach. A frame
 * holds every variable in scope, but one is live only if code that is yet to run mentions it.
 */
final class LiveData {
  private static final int STEPS_TO_FIRST_COUNT = 1024;
  private static final int LEAST_STEPS_BETWEEN_COUNTS = 256;

  /** Counts come further apart as they cost more, so that they take a fixed share of the time. */
  private static final int STEPS_PER_UNIT_OF_WORK = 4;

  /** The variables of {@code frame} that the production {@code rule} mentions. */
  private record Code(Frame frame, Object rule) {}

  private record Enclosed(Routine routine, List<Object> retained) implements Routine {
    @Override
    public Object enter(Frame caller, Object production, List<Object> values) {
      return routine.enter(caller, production, values);
    }
  }

  /** A production that is being evaluated, with the values that its parts have given so far. */
  private static final class Level {
    final @Nullable Level below;
    @Nullable Frame frame;
    Object rule = "";
    @Nullable Expr awaited;
    List<Object> held = List.empty();

    Level(@Nullable Level below) {
      this.below = below;
    }
  }

  private final Execution execution;
  private final Collection<Object> globals;
  private final Mentions mentions = new Mentions();
  private Level top = new Level(null);
  private long stepsToCount = STEPS_TO_FIRST_COUNT;

  LiveData(Execution execution, Collection<Object> globals) {
    this.execution = execution;
    this.globals = globals;
  }

  /** {@code e} takes the place of the production in hand. */
  void evaluating(Frame frame, Expr e) {
    begin(frame, e);
    if (--stepsToCount == 0) {
      stepsToCount = LEAST_STEPS_BETWEEN_COUNTS + STEPS_PER_UNIT_OF_WORK * new Count().take();
    }
  }

  /** The production in hand waits for the value of {@code part}. */
  void await(Frame frame, Expr part) {
    top.frame = frame;
    top.awaited = part;
    top = new Level(top);
  }

  Object resume(Object value) {
    top = requireNonNull(top.below);
    top.held = top.held.prepend(value);
    return value;
  }

  /**
   * The fields of a statement do not tell what is yet to run, so such languages are not counted.
   */
  void stopCounting() {
    stepsToCount = Long.MAX_VALUE;
    top.held = List.empty();
  }

  /** What a function that is made now keeps: the values that it captures, or else its variables. */
  List<Object> retainedBy(Frame frame) {
    return top.held.isEmpty() ? List.of(new Code(frame, top.rule)) : top.held;
  }

  /** What the name of {@code definition} stands for. */
  Object close(Frame frame, Definition definition) {
    begin(frame, definition);
    Object value = definition.close(frame);
    return value instanceof Routine routine ? new Enclosed(routine, retainedBy(frame)) : value;
  }

  private void begin(Frame frame, Object rule) {
    top.frame = frame;
    top.rule = rule;
    top.awaited = null;
    top.held = List.empty();
  }

  private final class Count {
    private final java.util.Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ArrayDeque<Object> unvisited = new ArrayDeque<>();
    private long work;

    /** Reports the count, and gives the work that it took. */
    long take() {
      long earlierWork = mentions.work();
      globals.forEach(this::reach);
      for (Level level = top; level != null; level = level.below) {
        level.held.forEach(this::reach);
        reach(requireNonNull(level.frame), level.rule, level.awaited);
      }
      // The program itself is one, since a count of nothing means that none was taken.
      long objects = 1;
      while (!unvisited.isEmpty()) {
        objects += visit(unvisited.pop()) ? 1 : 0;
      }
      execution.alive(objects);
      return work + mentions.work() - earlierWork;
    }

    /** Reaches what {@code value} holds, and tells whether it is an object on the heap. */
    private boolean visit(Object value) {
      if (value instanceof Values.Array array) {
        for (int i = 0; i < array.length(); i++) {
          reach(array.get(i));
        }
      } else if (value instanceof Values.Cell cell && cell.content != null) {
        reach(cell.content);
      } else if (value instanceof FunctionValue function) {
        function.retained().forEach(this::reach);
      } else if (value instanceof Enclosed procedure) {
        procedure.retained().forEach(this::reach);
      } else if (value instanceof Code code) {
        reach(code.frame(), code.rule(), null);
      }
      return Values.isOnHeap(value);
    }

    private void reach(Frame frame, Object rule, @Nullable Expr awaited) {
      work++;
      for (Name name : mentions.of(frame, rule, awaited)) {
        frame.peek(name).forEach(this::reach);
      }
    }

    private void reach(Object value) {
      work++;
      if (!(value instanceof Double || value instanceof String) && seen.add(value)) {
        unvisited.push(value);
      }
    }
  }
}
