package dev.lamina.check.internal.verdict;

import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.Subject.Witness;
import dev.lamina.check.Verdict.Broken;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline.Stage;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.BiConsumer;

/**
 * Compares the runs that are no interpreter's, and works out who is to blame for a difference.
 *
 * @param interpreted the run of the last stage, which agrees with {@code expected}
 * @param listener is told of each witness that does not disagree, since it may be inconclusive
 */
record Witnesses(
    Subject subject,
    Behaviour expected,
    Behaviour interpreted,
    BiConsumer<String, Behaviour> listener) {
  /** An engine does these in a thousandth of its time limit. */
  private static final long FEW_STEPS = 2_000_000;

  /** The back end is blamed only if the modules that the passes gave stand up without its help. */
  Option<Broken> againstBackEnd(Node program, List<Stage> modules, boolean isHasty) {
    return first(subject.compiled(program), program)
        .map(found -> againstPasses(modules).getOrElse(() -> isHasty ? found : withCulprit(found)));
  }

  Option<Broken> againstReferences(Sample sample) {
    return first(subject.references(sample, expected), sample.program());
  }

  /** If the last module fails under stress, blames the first pass whose module does. */
  Option<Broken> againstPasses(List<Stage> modules) {
    return modules
        .lastOption()
        .flatMap(this::underStress)
        .map(last -> modules.init().iterator().flatMap(this::underStress).getOrElse(last));
  }

  private Option<Broken> underStress(Stage stage) {
    return first(subject.stressed(stage.after()), stage.after())
        .map(
            found ->
                new Broken(
                    stage.step().name(),
                    "gives a module that goes wrong in " + found.pass(),
                    stage.before(),
                    Option.some(stage.after()),
                    found.expected(),
                    found.actual()));
  }

  private Broken withCulprit(Broken found) {
    Node program = found.before();
    return subject
        .culprit(program, run -> isWrong(subject.restated(run, program, expected)))
        .map(
            pass ->
                new Broken(
                    found.pass(),
                    found.problem() + ", once its pass '" + pass + "' has run",
                    program,
                    found.after(),
                    found.expected(),
                    found.actual()))
        .getOrElse(found);
  }

  private Option<Broken> first(List<Witness> witnesses, Node program) {
    for (Witness witness : witnesses) {
      Behaviour actual = subject.restated(heard(witness), program, expected);
      if (isWrong(actual)) {
        return Option.some(
            new Broken(
                witness.name(),
                "disagrees with the interpreter",
                program,
                Option.none(),
                Option.some(expected),
                Option.some(actual)));
      }
      listener.accept(witness.name(), actual);
    }
    return Option.none();
  }

  /** The host refuses a value that is garbage, and a back end a module that it has broken. */
  private static Behaviour heard(Witness witness) {
    try {
      return witness.behaviour().get();
    } catch (PassException faulty) {
      Behaviour.Ending ending = new Behaviour.Stuck(faulty.pass() + " " + faulty.problem());
      return new Behaviour(List.empty(), ending, HashMap.empty());
    }
  }

  private boolean isWrong(Behaviour actual) {
    boolean runsOn =
        actual.ending() instanceof Behaviour.Inconclusive cut
            && cut.reason().startsWith("it did not end")
            && interpreted.steps() > 0
            && interpreted.steps() <= FEW_STEPS;
    return runsOn || expected.contradicts(actual);
  }
}
