package dev.lamina.languages.bril;

import dev.lamina.ir.Defines;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.languages.blocks.BlocksGrammar;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.UntypedGrammar;
import dev.lamina.languages.blocks.meaning.Assembler;
import dev.lamina.languages.blocks.meaning.Machine;
import dev.lamina.languages.blocks.meaning.Routine;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.blocks.meaning.Rules;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Bril as it is written: each function is one list of labels and instructions. */
@Language(
    root = BrilGrammar.Program.class,
    removing = {BlocksGrammar.Block.class, BlocksGrammar.Unset.class, BlocksGrammar.Fail.class},
    lowersToParent = true)
public interface BrilGrammar extends UntypedGrammar {
  /** Its {@code arguments} are those of its {@code ARGS} comment. It must free all its memory. */
  @Notation("~arguments $arguments~; $functions")
  record Program(List<String> arguments, List<Function> functions) implements Routines {
    @Override
    public String interpret(Execution execution) {
      return Machine.run(execution, this, /* mayLeak= */ false);
    }
  }

  @Defines
  @Notation("function $name($parameters)~: $result~ { $instrs }")
  record Function(Name name, List<Parameter> parameters, Option<Type> result, List<Instr> instrs)
      implements Routine {
    @Override
    public void check(Rules in) {
      in.untyped();
      for (Instr instr : instrs) {
        if (instr instanceof Label label) {
          in.declareLabel(label, label.name(), List.empty());
        }
      }
      instrs.forEach(each -> each.check(in));
    }

    @Override
    public void assemble(Assembler out) {
      out.all(instrs);
      out.end(this);
    }
  }

  @Notation(".$name:")
  record Label(Name name) implements Instr {
    @Override
    public void check(Rules in) {}

    @Override
    public void assemble(Assembler out) {
      out.label(name);
    }
  }

  /** {@code jmp}, {@code br} or {@code ret}. */
  @Notation("$exit")
  record Go(Exit exit) implements Instr {
    @Override
    public List<Name> used() {
      return exit.used();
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

  record Nop() implements Instr {
    @Override
    public void check(Rules in) {}

    @Override
    public void assemble(Assembler out) {
      out.into(this, Option.none(), Type.UNKNOWN).undef();
    }
  }

  /** Bril's {@code set}: copies {@code value} to the shadow of {@code variable}. */
  @Notation("set $variable = $value")
  record SetShadow(Name variable, Variable value) implements Instr {
    @Override
    public List<Name> used() {
      return value.used();
    }

    @Override
    public void check(Rules in) {}

    @Override
    public void assemble(Assembler out) {
      out.into(this, Option.some(Assembler.shadowOf(variable)), Type.UNKNOWN).copy(value.name());
    }
  }

  /** Bril's {@code get}: copies the shadow of {@code variable} to it. */
  @Notation("get $variable: $type")
  record GetShadow(Name variable, Type type) implements Instr {
    @Override
    public List<Name> assigned() {
      return List.of(variable);
    }

    @Override
    public void check(Rules in) {
      in.requireType(this, type);
    }

    @Override
    public void assemble(Assembler out) {
      out.into(this, Option.some(variable), type).copy(Assembler.shadowOf(variable));
    }
  }
}
