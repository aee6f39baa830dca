package dev.lamina.languages.blocks;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.languages.blocks.meaning.Assembler;
import dev.lamina.languages.blocks.meaning.Routine;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.blocks.meaning.Rules;
import dev.lamina.languages.blocks.meaning.Stretch;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Blocks in static single-assignment form: each variable has one assignment, which dominates its
 * uses. A block's parameter is a φ, and each edge that leads there has an argument for it.
 */
@Language(root = SsaGrammar.Program.class, lowersToParent = true)
public interface SsaGrammar extends BlocksGrammar {
  @Notation("~arguments $arguments~; $functions")
  record Program(List<String> arguments, List<Function> functions) implements Routines {}

  /** Every block is reachable, and no edge leads to the first. */
  @Defines
  @Notation("function $name($parameters)~: $result~ { $blocks }")
  record Function(Name name, List<Parameter> parameters, Option<Type> result, List<Block> blocks)
      implements Routine {
    @Override
    public void check(Rules in) {
      in.graph(this, blocks).forEach(in::requireSingleAssignment);
    }

    @Override
    public void assemble(Assembler out) {
      out.blocks(blocks);
    }
  }

  @Notation("$label~($parameters)~ { $instrs; $exit }")
  record Block(Name label, List<Parameter> parameters, List<Instr> instrs, Exit exit)
      implements Stretch {
    @Override
    public List<Name> successors() {
      return exit.targets();
    }
  }

  /** The arguments are all read before any parameter is assigned. They may be unset. */
  @Bare
  @Notation("$label~($arguments)~")
  record Edge(Name label, List<Variable> arguments) {
    public List<Name> used() {
      return arguments.map(Variable::name);
    }
  }

  @Notation("jump $edge")
  record Jump(Edge edge) implements Exit {
    @Override
    public List<Name> targets() {
      return List.of(edge.label());
    }

    @Override
    public List<Name> used() {
      return edge.used();
    }

    @Override
    public void check(Rules in) {
      in.edge(edge, edge.label(), edge.arguments());
    }

    @Override
    public void assemble(Assembler out) {
      out.jump(this, edge.label(), edge.used());
    }
  }

  @Notation("branch $test ? $then : $otherwise")
  record Branch(Variable test, Edge then, Edge otherwise) implements Exit {
    @Override
    public List<Name> targets() {
      return List.of(then.label(), otherwise.label());
    }

    @Override
    public List<Name> used() {
      return test.used().appendAll(then.used()).appendAll(otherwise.used());
    }

    @Override
    public void check(Rules in) {
      in.expect(test, Type.Kind.BOOL);
      List.of(then, otherwise).forEach(edge -> in.edge(edge, edge.label(), edge.arguments()));
    }

    @Override
    public void assemble(Assembler out) {
      out.branch(
          this,
          test.name(),
          () -> out.go(then.label(), then.used()),
          () -> out.go(otherwise.label(), otherwise.used()));
    }
  }
}
