package dev.lamina.passes.blocks.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.BlocksRewriter;
import java.util.function.UnaryOperator;

/** Replaces the variables or the labels in a part of a function. */
public final class Renaming extends BlocksRewriter {
  private final UnaryOperator<Name> uses;
  private final UnaryOperator<Name> targets;
  private final UnaryOperator<Name> labels;

  private Renaming(
      UnaryOperator<Name> uses, UnaryOperator<Name> targets, UnaryOperator<Name> labels) {
    this.uses = uses;
    this.targets = targets;
    this.labels = labels;
  }

  public static Renaming of(UnaryOperator<Name> variables, UnaryOperator<Name> labels) {
    return new Renaming(variables, variables, labels);
  }

  public static Renaming ofUses(UnaryOperator<Name> uses) {
    return new Renaming(uses, name -> name, label -> label);
  }

  /** {@code block}, with each edge leading to what {@code labels} gives for its target. */
  public static Block redirected(Block block, UnaryOperator<Name> labels) {
    return block.withExit(of(name -> name, labels).exit(block.exit()));
  }

  @Override
  public Block block(Block b) {
    return b.withLabel(labels.apply(b.label()))
        .withInstrs(instrs(b.instrs()))
        .withExit(exit(b.exit()));
  }

  @Override
  public Instr instr(Instr i) {
    return super.instr(i);
  }

  @Override
  public Exit exit(Exit e) {
    return super.exit(e);
  }

  @Override
  protected Instr assign(Assign a) {
    return a.withTarget(targets.apply(a.target())).withValue(value(a.value()));
  }

  @Override
  protected Variable variable(Variable v) {
    return v.withName(uses.apply(v.name()));
  }

  @Override
  protected Exit jump(Jump e) {
    return e.withLabel(labels.apply(e.label()));
  }

  @Override
  protected Exit branch(Branch e) {
    return e.withTest(variable(e.test()))
        .withThen(labels.apply(e.then()))
        .withOtherwise(labels.apply(e.otherwise()));
  }
}
