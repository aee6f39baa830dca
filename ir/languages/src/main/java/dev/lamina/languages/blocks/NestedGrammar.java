package dev.lamina.languages.blocks;

import dev.lamina.ir.Defines;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.languages.blocks.meaning.Assembler;
import dev.lamina.languages.blocks.meaning.Enclosing;
import dev.lamina.languages.blocks.meaning.Routine;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.blocks.meaning.Rules;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Reducible, with WebAssembly's structured control flow in place of the graph. */
@Language(
    root = NestedGrammar.Program.class,
    removing = {BlocksGrammar.Block.class, BlocksGrammar.Branch.class})
public interface NestedGrammar extends ReducibleGrammar {
  @Notation("~arguments $arguments~; $functions")
  record Program(List<String> arguments, List<Function> functions) implements Routines {}

  /** Every list of instructions ends in an exit, so none runs on into what follows it. */
  @Defines
  @Notation("function $name($parameters)~: $result~ { $body }")
  record Function(Name name, List<Parameter> parameters, Option<Type> result, List<Instr> body)
      implements Routine {
    @Override
    public void check(Rules in) {
      in.declareAll(body);
      in.closed(this, body);
    }

    @Override
    public void assemble(Assembler out) {
      out.all(body);
    }
  }

  /** A jump to {@code label} leaves this, and goes on after it. */
  @Notation("labelled $label { $body }")
  record Labelled(Name label, List<Instr> body) implements Instr, Enclosing {
    @Override
    public List<Name> used() {
      return body.flatMap(Instr::used);
    }

    @Override
    public List<Name> assigned() {
      return body.flatMap(Instr::assigned);
    }

    @Override
    public void check(Rules in) {
      in.labelled(this, label, body);
    }

    @Override
    public void assemble(Assembler out) {
      out.all(body);
      out.label(label);
    }
  }

  /** A jump to {@code label} starts this again. */
  @Notation("loop $label { $body }")
  record Loop(Name label, List<Instr> body) implements Instr, Enclosing {
    @Override
    public List<Name> used() {
      return body.flatMap(Instr::used);
    }

    @Override
    public List<Name> assigned() {
      return body.flatMap(Instr::assigned);
    }

    @Override
    public boolean isLast() {
      return true;
    }

    @Override
    public void check(Rules in) {
      in.labelled(this, label, body);
    }

    @Override
    public void assemble(Assembler out) {
      out.label(label);
      out.all(body);
    }
  }

  /** Runs {@code body} if {@code test} has the value {@code is}, and else goes on. */
  @Notation("when $test is $is { $body }")
  record When(Variable test, boolean is, List<Instr> body) implements Instr, Enclosing {
    @Override
    public List<Name> used() {
      return body.flatMap(Instr::used).prepend(test.name());
    }

    @Override
    public List<Name> assigned() {
      return body.flatMap(Instr::assigned);
    }

    @Override
    public void check(Rules in) {
      in.expect(test, Type.Kind.BOOL);
      in.closed(this, body);
    }

    @Override
    public void assemble(Assembler out) {
      out.when(this, test.name(), is, body);
    }
  }

  /** An exit, as an instruction. It may jump only to a label around it. */
  @Notation("$exit")
  record Go(Exit exit) implements Instr {
    @Override
    public List<Name> used() {
      return exit.used();
    }

    @Override
    public boolean isLast() {
      return true;
    }

    @Override
    public void check(Rules in) {
      exit.check(in);
    }

    @Override
    public void assemble(Assembler out) {
      exit.assemble(out);
    }
  }
}
