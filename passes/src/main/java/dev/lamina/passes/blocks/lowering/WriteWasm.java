package dev.lamina.passes.blocks.lowering;

import dev.lamina.ir.Name;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.Nested;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.wasm.Console;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.blocks.internal.Instructions;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * Instruction selection: rewrites each function and instruction to WebAssembly's, and adds an
 * allocator if memory is used. A call whose value is returned at once becomes a tail call.
 */
@Register
public class WriteWasm extends Pass<Nested.Program, Wasm.Program> implements Wasm {
  private final HashMap<Name, Type> types = new HashMap<>();

  public WriteWasm() {
    super(Nested.GRAMMAR, Wasm.GRAMMAR);
  }

  @Override
  protected Program translate(Nested.Program p) {
    List<Item> functions = p.functions().map(f -> function(f).at(f.position()));
    boolean usesMemory =
        p.descendants(Nested.Op.class).exists(op -> Instructions.usesMemory(op.operator()));
    List<Item> items =
        Console.program(
                nameOf(Routines.MAIN),
                List.empty(),
                functions.appendAll(usesMemory ? Instructions.allocator() : List.empty()))
            .items();
    Nested.Function main = p.functions().find(f -> f.name().equals(Routines.MAIN)).get();
    String entry =
        "main\t"
            + main.parameters().map(each -> Instructions.exported(each.type())).mkString(",")
            + "\t\t"
            + main.position();
    return Program.of(
        items
            .reject(Strings.class::isInstance)
            .append(Strings.of(ExportedFunction.SECTION, List.of(entry)))
            .appendAll(
                Option.when(
                    !main.parameters().isEmpty(),
                    Strings.of(ExportedFunction.ARGUMENTS, p.arguments()))));
  }

  private Item function(Nested.Function f) {
    List<Slot> parameters =
        f.parameters().map(each -> new Slot(each.name(), Instructions.held(each.type())));
    types.clear();
    f.parameters().forEach(each -> types.put(each.name(), each.type()));
    List<Slot> locals =
        f.descendants(Nested.Assign.class)
            .filter(a -> types.put(a.target(), a.type()) == null)
            .map(a -> new Slot(a.target(), Instructions.held(a.type())));
    return Function.of(
        nameOf(f.name()),
        parameters,
        f.result().map(Instructions::held).toList(),
        locals,
        body(f.body()));
  }

  private Expr body(List<Nested.Instr> instrs) {
    if (instrs.size() > 1
        && instrs.last() instanceof Nested.Go go
        && go.exit() instanceof Nested.Return
        && instrs.init().last() instanceof Nested.Assign a
        && a.value() instanceof Nested.Call call
        && go.used().contains(a.target())) {
      Expr last =
          TailCall.of(nameOf(call.function()), call.used().map(LocalGet::of)).at(a.position());
      return Block.of(instrs.dropRight(2).map(i -> instr(i).at(i.position())).append(last));
    }
    return Block.of(instrs.map(i -> instr(i).at(i.position())));
  }

  private Expr instr(Nested.Instr instr) {
    if (instr instanceof Nested.Assign a) {
      return LocalSet.of(a.target(), value(a.value(), a.type()));
    } else if (instr instanceof Nested.Perform perform) {
      return value(perform.value(), Type.UNKNOWN);
    } else if (instr instanceof Nested.Labelled labelled) {
      return Labelled.of(labelled.label(), body(labelled.body()));
    } else if (instr instanceof Nested.Loop loop) {
      return Loop.of(loop.label(), body(loop.body()));
    } else if (instr instanceof Nested.When when) {
      Expr test = LocalGet.of(when.test().name());
      return If.of(
          when.is() ? test : Op.of(Opcode.I32_EQZ, List.of(test)),
          body(when.body()),
          Block.of(List.empty()));
    }
    Nested.Exit exit = ((Nested.Go) instr).exit();
    if (exit instanceof Nested.Jump jump) {
      return Branch.of(jump.label(), Option.none());
    }
    return exit instanceof Nested.Fail fail
        ? Console.fail(fail.message())
        : Return.of(exit.used().headOption().map(LocalGet::of));
  }

  private Expr value(Nested.Value value, Type type) {
    List<Expr> operands = value.used().map(LocalGet::of);
    if (value instanceof Nested.Op op) {
      return Instructions.of(op.operator(), operands, op.used().map(types::get), type);
    } else if (value instanceof Nested.Call call) {
      return Call.of(nameOf(call.function()), operands);
    }
    return operands.getOrElse(() -> Instructions.literal(type, value.bits().getOrElse(0L)));
  }

  /** The prefix keeps it apart from the allocator's and the host's. */
  private static Name nameOf(Name function) {
    return new Name("program/" + function.text(), function.number());
  }
}
