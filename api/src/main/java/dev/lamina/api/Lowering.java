package dev.lamina.api;

import dev.lamina.engine.Outcome;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Position;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Try;
import java.util.Objects;

/** Takes a program down a pipeline and through a back end, and finds the pass at fault. */
public record Lowering(Registry registry, Pipeline<?, ?> pipeline) {
  public static final int DEFAULT_LEVEL = 2;
  private static final int HIGHEST_LEVEL = 3;
  private static final long STEPS_TO_A_MISTAKE = 1_000_000;

  public static int checkedLevel(int level) {
    if (level < 0 || level > HIGHEST_LEVEL) {
      throw new UsageException(
          "there is no -O" + level + "; the levels are -O0 to -O" + HIGHEST_LEVEL);
    }
    return level;
  }

  /** A program in the language that a back end reads, and how it got there from {@code source}. */
  public record Lowered(Lowering way, Node source, Node program, BackEnd backEnd, String format) {
    /**
     * Gives a roughly placed failure the position of the user's code that was running in the module
     * that {@link #emit} gave for these options.
     */
    public Outcome placed(Outcome outcome, BackEnd.Options options) {
      if (outcome instanceof Outcome.Failed failed && !failed.trace().isEmpty()) {
        for (Position at :
            backEnd
                .positionsAt(failed.trace(), program, options)
                .find(each -> !each.file().isLibrary())) {
          return new Outcome.Failed(
              at.file().name(), at.line(), at.column(), failed.message(), failed.time());
        }
      }
      return outcome;
    }

    public byte[] emit(BackEnd.Options options) {
      try {
        return backEnd.emit(program, format, options);
      } catch (CompileException | UsageException reported) {
        throw reported;
      } catch (PassException fault) {
        throw way.earliest(source, fault.withInput(program));
      } catch (RuntimeException | AssertionError crash) {
        throw way.earliest(
            source,
            PassException.crash(backEnd.name(), backEnd.getClass(), crash).withInput(program));
      }
    }
  }

  /** What the back ends can write from the languages on the way. */
  public List<String> formats() {
    return backEnds().flatMap(BackEnd::formats).distinct();
  }

  /** Whether any back end writes {@code format} from a language on the way. */
  public boolean leadsTo(String format) {
    return fittingBackEnds().exists(each -> each.formats().contains(format));
  }

  /** Runs the passes as far as the back end that writes {@code format}. */
  public Lowered lowerFor(String format, Node program) {
    List<BackEnd> writers = backEnds().filter(each -> each.formats().contains(format));
    BackEnd last =
        writers.getOrElseThrow(
            () -> new UsageException("no back end writes " + format + " from " + pipeline.to()));
    // Passes that only lower would just blur a program that the same writer can take as it is.
    BackEnd backEnd =
        writers
            .findLast(
                each ->
                    each.getClass().isInstance(last)
                        && stepsTo(last)
                            .drop(stepsTo(each).size())
                            .forAll(step -> !step.from().equals(step.to())))
            .get();
    List<Step> needed = stepsTo(backEnd);
    Lowering way = new Lowering(registry, Pipeline.of(pipeline.from(), needed));
    return new Lowered(way, program, way.lower(program), backEnd, format);
  }

  private List<Step> stepsTo(BackEnd backEnd) {
    return pipeline.steps().dropRightUntil(step -> step.to().equals(backEnd.language()));
  }

  /** Verifies what each plug-in gives, lest a later pass be blamed for it. */
  public Node lower(Node program) {
    List<String> plugins = registry.pluginPasses().map(Step::name);
    try {
      return pipeline.run(
          program,
          stage -> {
            if (plugins.contains(stage.step().name())) {
              verify(stage);
            }
          });
    } catch (PassException fault) {
      throw earliest(program, fault);
    }
  }

  /** A pass may fail because an earlier one broke a rule, which only verifying them all shows. */
  private PassException earliest(Node program, PassException fault) {
    boolean isUsersLanguage =
        !Objects.equals(program.getClass().getClassLoader(), Node.class.getClassLoader());
    if (isUsersLanguage) {
      requireMeaning(program.grammar(), program);
    }
    try {
      pipeline.run(program, Lowering::verify);
      return fault;
    } catch (PassException first) {
      return first;
    }
  }

  /** Where no verifier finds a program's mistake, the interpreter may, by getting stuck. */
  private static <T extends Node> void requireMeaning(Grammar<T> language, Node program) {
    Try<Behaviour> run =
        Try.of(
            () ->
                language.interpret(
                    language.cast(program), Execution.Options.withBudget(STEPS_TO_A_MISTAKE)));
    if (run.map(Behaviour::ending).getOrNull() instanceof Behaviour.Stuck stuck) {
      throw new CompileException(
          program.position(), "this program has no meaning: " + stuck.reason());
    }
  }

  private static void verify(Pipeline.Stage stage) {
    Step step = stage.step();
    for (Diagnostic problem : verify(step.to(), stage.after())) {
      String rule = "breaks a rule of " + step.to() + ", at " + problem.position();
      throw new PassException(step.name(), rule + ": " + problem.message(), null)
          .withInput(stage.before());
    }
  }

  static <T extends Node> List<Diagnostic> verify(Grammar<T> language, Node program) {
    return language.verify(language.cast(program));
  }

  /** A usage error if there is none. */
  private List<BackEnd> backEnds() {
    return fittingBackEnds().orElse(() -> List.of(registry.backEnd(pipeline.to())));
  }

  /** Those of the later languages first. */
  private List<BackEnd> fittingBackEnds() {
    return pipeline
        .steps()
        .<Grammar<?>>map(Step::to)
        .prepend(pipeline.from())
        .reverse()
        .flatMap(language -> registry.backEnds().filter(each -> each.language().equals(language)));
  }
}
