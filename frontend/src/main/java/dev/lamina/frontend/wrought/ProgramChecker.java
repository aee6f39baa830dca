package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.source.Limits;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.List;

/**
 * Checks the items of a program, which may refer to each other in any order: first what they
 * declare, then the globals, then the rest.
 */
final class ProgramChecker implements Syntax {
  private final Problems problems;
  private final DeclaredItems declarations;
  private final Constants constants;
  private final StaticChecker statics;
  private final VariableScope scope = new VariableScope();

  private ProgramChecker(List<Item> items, Problems problems) {
    this.problems = problems;
    this.declarations =
        new DeclaredItems(all(items, Syntax.Struct.class), all(items, Memory.class), problems);
    this.constants = new Constants(declarations);
    this.statics = new StaticChecker(declarations);
  }

  static Wrought.Program check(List<Item> items, Problems problems) {
    return new ProgramChecker(items, problems).program(items);
  }

  private Wrought.Program program(List<Item> items) {
    items.forEach(item -> problems.run(() -> declare(item)));
    problems.run(
        () -> DeclaredItems.requireDistinct("an export", all(items, Export.class).map(Item::name)));
    problems.run(
        () -> DeclaredItems.requireDistinct("a table", all(items, Table.class).map(Item::name)));
    List<Wrought.Item> checked =
        items
            .reject(Syntax.Struct.class::isInstance)
            .sortBy(item -> !(item instanceof Storage))
            .flatMap(item -> problems.attempt(() -> item(item).at(item.name().position())))
            .appendAll(
                all(items, Table.class)
                    .filter(table -> !table.functions().isEmpty())
                    .map(ProgramChecker::elements));
    problems.throwIfAny();
    return Wrought.Program.of(declarations.structs(), checked);
  }

  private static <T extends Item> List<T> all(List<Item> items, Class<T> kind) {
    return items.filter(kind::isInstance).map(kind::cast);
  }

  private void declare(Item item) {
    if (item instanceof FunctionImport imported) {
      declarations.declareFunction(item.name(), imported.parameters(), imported.results());
    } else if (item instanceof Function function) {
      declarations.declareFunction(
          item.name(), function.parameters().map(Binding::annotation), function.results());
    } else if (item instanceof Storage) {
      scope.announceGlobal(item.name());
    }
  }

  private Wrought.Item item(Item item) {
    Name name = item.name().name();
    if (item instanceof Function function) {
      return scope.nested(() -> function(function));
    } else if (item instanceof FunctionImport imported) {
      DeclaredItems.Signature signature = declarations.signature(item.name());
      return Wrought.FunctionImport.of(
          name, imported.from(), signature.parameters(), signature.results());
    } else if (item instanceof Global global) {
      return global(global);
    } else if (item instanceof GlobalImport imported) {
      Type type = declarations.valueType(imported.annotation());
      scope.declareGlobal(item.name(), type, imported.mutable());
      return Wrought.GlobalImport.of(name, imported.from(), type, imported.mutable());
    } else if (item instanceof Static data) {
      Wrought.Static checked = statics.check(data);
      scope.declareGlobal(item.name(), checked.type(), false);
      return checked;
    } else if (item instanceof Memory memory) {
      return Wrought.Memory.of(
          name, memory.from(), memory.limits().initial(), memory.limits().maximum());
    } else if (item instanceof Table table) {
      return table(table);
    }
    return Wrought.Export.of(((Export) item).kind(), name);
  }

  private Wrought.Item table(Table item) {
    Limits limits = item.limits();
    for (Token extra : item.functions().drop(limits.initial())) {
      throw new CompileException(
          extra.position(), "the table is full: its size is " + limits.initial());
    }
    item.functions().forEach(declarations::signature);
    return Wrought.Table.of(item.name().name(), item.from(), limits.initial(), limits.maximum());
  }

  private static Wrought.Item elements(Table item) {
    return Wrought.Elements.of(item.name().name(), item.functions().map(Token::name))
        .at(item.name().position());
  }

  private Wrought.Item global(Global item) {
    Type type;
    Wrought.Expr initial;
    if (item.initial().isEmpty()) {
      type = declarations.valueType(item.annotation().get());
      initial = constants.zero(type);
    } else {
      int failures = problems.failures();
      Checked value =
          new ExpressionChecker(declarations, scope, problems, Term.Valueless.UNIT)
              .initial(item.annotation(), item.initial().get())
              .value();
      initial = constants.of(built(value, failures));
      type = value.type().solved();
    }
    scope.declareGlobal(item.name(), type, item.mutable());
    return Wrought.Global.of(item.name().name(), type, item.mutable(), initial);
  }

  private Wrought.Item function(Function item) {
    DeclaredItems.Signature signature = declarations.signature(item.name());
    List<Token> names = item.parameters().map(Binding::name);
    DeclaredItems.requireDistinct("a parameter", names);
    List<Variable> parameters =
        names.zipWith(
            signature.parameters(),
            (name, type) -> new Variable(scope.declareLocal(name, Term.of(type), false), type));
    int failures = problems.failures();
    Checked body =
        new ExpressionChecker(declarations, scope, problems, signature.result())
            .expect(item.body(), signature.result());
    return Wrought.Function.of(
        item.name().name(), parameters, signature.results(), built(body, failures));
  }

  /** After an error, the types of literals may be wrong, and building would report them too. */
  private Wrought.Expr built(Checked code, int failuresBefore) {
    if (problems.failures() > failuresBefore) {
      throw Problems.alreadyReported();
    }
    return code.build();
  }
}
