package dev.lamina.check;

import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Node;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;

/** A subject that runs programs as another does, but has samples of its own. */
record Resampled(Subject meaning, Function<List<Node>, Arbitrary<Sample>> source)
    implements Subject {
  @Override
  public Arbitrary<Sample> samples() {
    return samples(List.empty());
  }

  @Override
  public Arbitrary<Sample> samples(List<Node> examples) {
    return source.apply(examples);
  }

  @Override
  public List<Editing> editings() {
    return meaning.editings();
  }

  @Override
  public Behaviour interpret(Node program, long budget) {
    return meaning.interpret(program, budget);
  }

  @Override
  public Behaviour restated(Behaviour actual, Node program, Behaviour original) {
    return meaning.restated(actual, program, original);
  }

  @Override
  public List<Step> relyingOn(Step pass) {
    return meaning.relyingOn(pass);
  }

  @Override
  public List<Witness> compiled(Node program) {
    return meaning.compiled(program);
  }

  @Override
  public List<Witness> stressed(Node program) {
    return meaning.stressed(program);
  }

  @Override
  public Option<String> culprit(Node program, Predicate<Behaviour> isWrong) {
    return meaning.culprit(program, isWrong);
  }

  @Override
  public void close() {
    meaning.close();
  }
}
