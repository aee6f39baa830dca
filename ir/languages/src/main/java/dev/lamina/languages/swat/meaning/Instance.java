package dev.lamina.languages.swat.meaning;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.swat.SwatGrammar.Function;
import dev.lamina.languages.swat.SwatGrammar.ImportedFunction;
import dev.lamina.languages.swat.SwatGrammar.Unit;
import dev.lamina.languages.wasm.Exercise;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/** A Swat module while it is interpreted. The verifier has seen to it that every name is bound. */
public final class Instance {
  final Execution execution;
  final java.util.Map<Name, Long> globals = new java.util.HashMap<>();

  private final List<Function> exported;
  private final Map<Name, Function> functions;
  private final Map<Name, ImportedFunction> imports;

  public Instance(Execution execution, Unit unit) {
    this.execution = execution;
    this.exported = unit.functions().filter(Function::exported);
    this.functions = unit.functions().toMap(Function::name, each -> each);
    this.imports = unit.importedFunctions().toMap(ImportedFunction::name, each -> each);
    unit.importedGlobals().forEach(each -> globals.put(each.name(), Exercise.global(each.type())));
    unit.globals().forEach(each -> globals.put(each.name(), new Frame(this).run(each.initial())));
  }

  public void exercise() {
    Map<String, Function> byText = exported.toMap(each -> each.name().text(), each -> each);
    Exercise.run(
        execution,
        exported.map(each -> each.description(Position.NONE.toString())),
        (name, arguments) -> {
          Function function = byText.get(name).get();
          long result = call(function.name(), arguments);
          return function.result().results().map(unused -> result);
        });
  }

  long call(Name name, List<Long> arguments) {
    for (ImportedFunction function : imports.get(name)) {
      return Exercise.callImport(execution, function.source(), function.signature(), arguments)
          .getOrElse(Frame.VOID);
    }
    Function function = functions.get(name).get();
    Frame frame = new Frame(this);
    function.parameters().zip(arguments).forEach(each -> frame.bind(each._1().name(), each._2()));
    return frame.run(function.body());
  }
}
