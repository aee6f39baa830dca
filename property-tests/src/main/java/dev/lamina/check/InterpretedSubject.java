package dev.lamina.check;

import dev.lamina.check.internal.grammar.GrammarSamples;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.UsageException;
import io.vavr.collection.HashMap;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import net.jqwik.api.Arbitrary;

/**
 * The subject of languages whose interpreters need nothing from outside. Its samples are generated
 * from the grammar; override {@link #samples()} to give a generator of your own.
 */
public class InterpretedSubject implements Subject {
  // Small, so that a loop up to one of them ends; and zero comes late, since it often ends a run.
  private static final List<String> USUAL_INPUT = List.of("5", "3", "8", "1", "-2", "7", "0", "4");

  private final Pipeline<?, ?> chain;
  private final Options options;

  public InterpretedSubject(Grammar<?> language, Options options) {
    this(Pipeline.from(language), options);
  }

  /** Programs that a pass of {@code chain} rejects, as a type checker may, are not generated. */
  public InterpretedSubject(Pipeline<?, ?> chain, Options options) {
    this.chain = chain;
    this.options = options;
  }

  /** Interprets a program of any language. An interpreter that crashes counts as stuck. */
  public static Behaviour run(Node program, Execution.Options options) {
    try {
      return run(program.grammar(), program, options);
    } catch (UsageException | CompileException reported) {
      throw reported;
    } catch (RuntimeException | AssertionError crash) {
      String line =
          List.of(crash.getStackTrace())
              .find(frame -> !frame.getClassName().matches("(java|jdk|io\\.vavr)\\..*"))
              .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
              .getOrElse("");
      return new Behaviour(
          List.empty(),
          new Behaviour.Stuck("the interpreter crashed" + line + ": " + crash),
          HashMap.empty());
    }
  }

  private static <T extends Node> Behaviour run(
      Grammar<T> language, Node program, Execution.Options options) {
    return language.interpret(language.cast(program), options);
  }

  @Override
  public Arbitrary<Sample> samples() {
    return new GrammarSamples(chain, this, List.empty());
  }

  /** A subclass's own generator is used as it is. */
  @Override
  public Arbitrary<Sample> samples(List<Node> examples) {
    Arbitrary<Sample> samples = samples();
    return samples instanceof GrammarSamples ? new GrammarSamples(chain, this, examples) : samples;
  }

  @Override
  public Behaviour interpret(Node program, long budget) {
    return run(program, executionOptions(budget));
  }

  /** The options of one run. Override this to add a service that your interpreter asks for. */
  protected Execution.Options executionOptions(long budget) {
    return Execution.Options.withBudget(budget).with(input());
  }

  /** The input, from its start. */
  final Execution.Input input() {
    Iterator<String> lines =
        options
            .input()
            .map(text -> List.ofAll(text.lines()).iterator())
            .getOrElse(() -> USUAL_INPUT.toStream().cycle().iterator());
    return () -> Option.when(lines.hasNext(), lines::next);
  }
}
