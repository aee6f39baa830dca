package dev.lamina.check;

import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Execution;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;

/**
 * What the harness needs to know about one source language and the languages of its chain. One
 * thread uses an instance.
 */
public interface Subject extends AutoCloseable {
  /**
   * How programs are to be run.
   *
   * @param hosts the files of {@code --host}
   * @param input what a program finds when it calls {@link Execution#read}; by default some small
   *     integers, without end
   * @param isConventional whether samples should keep to what tools other than ours expect
   */
  record Options(
      BackEnd.Options backEnd,
      List<SourceFile> hosts,
      Option<String> input,
      boolean isConventional) {
    public Options(BackEnd.Options backEnd, List<SourceFile> hosts, Option<String> input) {
      this(backEnd, hosts, input, false);
    }

    public Options conventional(boolean isOn) {
      return new Options(backEnd, hosts, input, isOn);
    }

    public Options(BackEnd.Options backEnd, List<SourceFile> hosts) {
      this(backEnd, hosts, Option.none());
    }

    public static final Options DEFAULT = new Options(BackEnd.Options.atLevel(3), List.empty());
  }

  /** Makes subjects. It is found as a pass is: in a plug-in, or marked {@code @Register}. */
  interface Provider {
    /** The names of the front ends that this serves. */
    List<String> frontEnds();

    Subject open(FrontEnd frontEnd, Options options);
  }

  /** A way to run a program other than by interpreting it, named so that it can be blamed. */
  record Witness(String name, Supplier<Behaviour> behaviour) {}

  /** The subject for a front end on the class path. */
  static Supplier<Subject> of(FrontEnd frontEnd, Options options) {
    return of(Registry.load(), frontEnd, options);
  }

  /**
   * The subject that a provider makes for a front end. With no provider, programs are generated
   * from the grammar, and run as those of the language that their chain leads to.
   */
  static Supplier<Subject> of(Registry registry, FrontEnd frontEnd, Options options) {
    return SubjectFinder.find(registry, frontEnd, options);
  }

  /** Valid programs that end, and that stay valid as they shrink. */
  Arbitrary<Sample> samples();

  /** Likewise, for a subject that can make new programs out of examples. */
  default Arbitrary<Sample> samples(List<Node> examples) {
    return samples();
  }

  /**
   * The languages of the chain in which a search may mutate programs. List one only if its verifier
   * and interpreter reject all that the passes from there on need not handle. Programs that are
   * generated from the grammar are mutated in any case.
   */
  default List<Editing> editings() {
    return List.empty();
  }

  /** A program of the user's, ready to be shrunk, if this subject can shrink any. */
  default Option<Shrinkable<Sample>> shrinkable(Node example) {
    return Option.none();
  }

  /** Interprets a verified program in any language of the chain. */
  Behaviour interpret(Node program, long budget);

  /**
   * What {@code program} did, in the terms of its source. This is where a subject forgives what a
   * lower language cannot say, such as the message of an error that has become a trap.
   */
  default Behaviour restated(Behaviour actual, Node program, Behaviour source) {
    return actual;
  }

  /**
   * The passes that rely on something which {@code pass} sees to, and which no verifier states.
   * When that pass alone is checked, they run on its result, and it is blamed if they go wrong.
   */
  default List<Step> relyingOn(Step pass) {
    return List.empty();
  }

  /** The back end's run of what the last pass gave; none if no back end reads that language. */
  default List<Witness> compiled(Node program) {
    return List.empty();
  }

  /**
   * Runs of a pass's module that look for faults which the interpreter cannot show, as collecting
   * garbage at every allocation does. The pass is blamed for them, and not the back end.
   */
  default List<Witness> stressed(Node program) {
    return List.empty();
  }

  /**
   * The back end's own pass from which on the run of {@link #compiled} is wrong, if it is known.
   */
  default Option<String> culprit(Node program, Predicate<Behaviour> isWrong) {
    return Option.none();
  }

  /** Runs of a generated program that owe nothing to the passes in hand. */
  default List<Witness> references(Sample sample, Behaviour expected) {
    return List.empty();
  }

  @Override
  default void close() {}
}
