package dev.lamina.check.internal.source;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.source.Places.Place;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Imperative;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** Generates whole programs of §3 and §4. Some go on from a program of §2, with its modules. */
final class StatefulPrograms implements Imperative {
  private static final String MODULE = "state.js";
  private static final int SIZE = 2;

  private final Dice dice;
  private final Dialect dialect;
  private final StatefulStatements statements;
  private final StatefulPatterns patterns;

  StatefulPrograms(Dice dice, Dialect dialect) {
    this.dice = dice;
    this.dialect = dialect;
    StatefulExpressions.Cargo cargo =
        dice.percent(20)
            ? StatefulExpressions.Cargo.BOTH
            : dice.percent(60) ? StatefulExpressions.Cargo.PAIRS : StatefulExpressions.Cargo.ARRAYS;
    ExpressionGenerator plain = new ExpressionGenerator(dice, dialect, dice.percent(20) ? 2 : 0);
    StatefulExpressions expressions = new StatefulExpressions(plain, cargo);
    this.statements = expressions.statements;
    this.patterns = new StatefulPatterns(expressions);
  }

  Program program() {
    List<SourceModule> modules =
        dice.percent(20)
            ? Widening.of(new ProgramGenerator(dice, dialect).program()).modules()
            : List.of(SourceModule.of("main.js", List.empty(), List.empty(), List.empty()));
    SourceModule main = modules.last();
    modules = modules.init();
    List<Place> imported = List.empty();
    if (dice.percent(10)) {
      StatefulStatements.Part part = topLevel(dice.between(2, 3), List.empty());
      // An importer cannot assign a variable, and sees the value that it had at the module's end.
      imported =
          part.declared()
              .map(each -> new Place(each.name(), each.kind(), false, each.parameters()));
      List<Name> names = imported.map(Place::name);
      modules =
          modules.append(
              SourceModule.of(
                  MODULE,
                  List.empty(),
                  names.map(name -> Export.of(name, name.text())),
                  part.statements()));
      main =
          main.withImports(
              main.imports().appendAll(names.map(name -> Import.of(name, name.text(), MODULE))));
    }
    StatefulStatements.Part part = topLevel(dice.between(3, 7), imported);
    Places places = Places.NONE.with(imported).with(part.declared());
    List<Stmt> body =
        part.statements()
            .appendAll(
                sometimes(50, () -> statements.loop(StatefulStatements.Exits.NONE, places, 1)))
            .appendAll(statements.shown(places.places(), 80))
            .appendAll(sometimes(10, patterns::longLoop))
            .appendAll(sometimes(dialect.chapter() == 4 ? 3 : 0, this::parsing))
            .appendAll(sometimes(50, () -> last(places)));
    return Program.of(modules.append(main.withBody(main.body().appendAll(body))));
  }

  private StatefulStatements.Part topLevel(int count, List<Place> imported) {
    return statements.sequence(
        count,
        StatefulStatements.Exits.NONE,
        Places.NONE.with(imported),
        imported.map(Place::name),
        SIZE);
  }

  private Option<Stmt> sometimes(int chance, Supplier<Stmt> statement) {
    return Option.when(dice.percent(chance), statement);
  }

  /** The statement that gives the program its value. */
  private Stmt last(Places places) {
    return dice.percent(60)
        ? statements.loop(StatefulStatements.Exits.NONE, places, dice.between(0, 1))
        : statements.action(StatefulStatements.Exits.NONE, places, 1);
  }

  private Stmt parsing() {
    String text = dice.oneOf("x = [1, 'a'];", "f(y => -y);", "while (p) { break; }", "1 +");
    return StatefulStatements.show(
        StatefulExpressions.call(dice.oneOf("parse", "tokenize"), Text.of(text)));
  }
}
