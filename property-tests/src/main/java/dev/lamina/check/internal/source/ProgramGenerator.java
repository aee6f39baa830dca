package dev.lamina.check.internal.source;

import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;
import static dev.lamina.check.internal.source.Shape.Data.ANY;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.source.Names.Entry;
import dev.lamina.check.internal.source.StatementGenerator.Part;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Generates whole programs: a main module, and sometimes others that overload a direct function.
 */
final class ProgramGenerator implements Surface {
  private static final Name OVERLOADED = Name.of("d");
  private static final Name EXTENDING = Name.of("e");
  private static final Name MAKING = Name.of("k");
  private static final int SIZE = 2;

  private record Exporting(SourceModule module, List<Entry> exported) {
    List<Import> imports() {
      return module.exports().map(each -> Import.of(each.local(), each.exported(), module.path()));
    }
  }

  private final Dice dice;
  private final ExpressionGenerator expressions;
  private final StatementGenerator statements;
  private final Shape overloadResult;

  ProgramGenerator(Dice dice, Dialect dialect) {
    this.dice = dice;
    this.expressions = new ExpressionGenerator(dice, dialect, dice.percent(35) ? 5 : 0);
    this.statements = expressions.statements();
    this.overloadResult = expressions.dataShape();
  }

  Program program() {
    List<Exporting> modules = List.empty();
    for (int i = dice.percent(75) ? 0 : dice.between(1, 2); i > 0; i--) {
      modules = modules.append(module("m" + i + ".js", modules.lastOption()));
    }
    List<Entry> imported = modules.takeRight(1).flatMap(Exporting::exported);
    Names names = Names.NONE.with(imported);
    Part main =
        statements.sequence(
            dice.between(1, 4), Option.none(), names, imported.map(Entry::name), SIZE);
    Names all = names.with(main.declared());
    List<Stmt> value =
        dice.percent(60) ? List.of(Evaluate.of(expressions.of(ANY, all, SIZE + 1))) : List.empty();
    List<Stmt> body =
        main.then(statements.use(imported.appendAll(imported), all, 1))
            .statements()
            .appendAll(value);
    if (!modules.isEmpty() && dice.percent(15)) {
      // The program then has no value, whatever its modules have.
      body = body.filter(s -> s.definedName().isDefined());
    } else if (dice.between(1, 150) == 1) {
      body = body.append(Evaluate.of(longSum()));
    } else if (dice.between(1, 100) == 1) {
      Crowds crowds = new Crowds(expressions.literals);
      body = body.append(crowds.inFunction()).append(crowds.atTopLevel());
    } else if (expressions.dialect.hasLists()
        && imported.exists(each -> each.name().equals(MAKING))) {
      body = body.prepend(new Identities(expressions, names).block());
    }
    if (dice.percent(15)) {
      body = body.prepend(new Loops(dice, expressions.literals).block());
    }
    return Program.of(
        modules
            .map(Exporting::module)
            .append(
                SourceModule.of(
                    "main.js",
                    modules.takeRight(1).flatMap(Exporting::imports),
                    List.empty(),
                    body)));
  }

  /** Long enough to be split into several functions. */
  private Expr longSum() {
    return dice.some(
            330, 350, () -> expressions.literals.perhapsComputed(Num.of(dice.between(0, 9)), 100))
        .reduceLeft((sum, term) -> Binary.of(Operator.PLUS, sum, term));
  }

  /** Its overloads join those that it imports. They call none of them, which could loop. */
  private Exporting module(String path, Option<Exporting> previous) {
    List<Entry> imported =
        previous
            .toList()
            .flatMap(Exporting::exported)
            .filter(entry -> entry.name().equals(OVERLOADED));
    Part top = statements.sequence(dice.between(0, 1), Option.none(), Names.NONE, List.empty(), 1);
    Names names = Names.NONE.with(top.declared());
    List<Integer> arities = dice.some(1, 2, () -> dice.between(1, 2)).distinct();
    List<Stmt> overloads =
        arities.flatMap(arity -> overloads(arity, !dice.percent(5 * expressions.errorRate), names));
    List<Entry> calls =
        arities
            .map(
                arity -> new Entry(OVERLOADED, new Shape.Fn(List.fill(arity, ANY), overloadResult)))
            .appendAll(imported);
    Part extending =
        dice.percent(30)
            ? extending(calls.head(), names)
            : dice.percent(25) ? making(calls.head(), names) : new Part(List.empty(), List.empty());
    List<Entry> exported = calls.appendAll(top.declared()).appendAll(extending.declared());
    List<Stmt> body =
        dice.percent(50)
            ? top.statements().appendAll(overloads)
            : overloads.appendAll(top.statements());
    return new Exporting(
        SourceModule.of(
            path,
            previous
                .toList()
                .flatMap(Exporting::imports)
                .filter(each -> each.local().equals(OVERLOADED)),
            exported.map(Entry::name).distinct().map(name -> Export.of(name, name.text())),
            body.appendAll(extending.statements())),
        exported);
  }

  /** A function with overloads of its own, declared below the call that picks among them. */
  private Part extending(Entry overloaded, Names names) {
    List<Shape> shapes = ((Shape.Fn) overloaded.shape()).parameters();
    List<Name> parameters = List.of("u", "v").take(shapes.size()).map(Name::of);
    Stmt call = Return.of(Call.of(Variable.of(OVERLOADED), parameters.map(Variable::of)));
    Stmt body = Block.of(overloads(shapes.size(), false, names).prepend(call));
    return Part.of(
        FunctionDeclaration.of(EXTENDING, UNREAD, parameters, body),
        new Entry(EXTENDING, overloaded.shape()));
  }

  /** A function that gives overloads of its own, which are a new function each time. */
  private Part making(Entry overloaded, Names names) {
    int arity = ((Shape.Fn) overloaded.shape()).parameters().size();
    Stmt body = Block.of(overloads(arity, false, names).append(Return.of(Variable.of(OVERLOADED))));
    return Part.of(
        FunctionDeclaration.of(MAKING, UNREAD, List.empty(), body),
        new Entry(MAKING, new Shape.Fn(List.empty(), overloaded.shape())));
  }

  /** No declaration may match every call that an earlier one matches. */
  private List<Stmt> overloads(int arity, boolean startsGeneral, Names names) {
    List<Type> types =
        List.of(
                Type.NUMBER,
                Type.NUMBER,
                Type.STRING,
                Type.BOOLEAN,
                Type.ANY,
                Type.FUNCTION,
                Type.UNDEFINED)
            .appendAll(
                expressions.dialect.hasLists() ? List.of(Type.PAIR, Type.NULL) : List.empty());
    List<List<Type>> signatures =
        startsGeneral ? List.of(List.fill(arity, Type.ANY)) : List.empty();
    for (List<Type> next :
        dice.some(1, 3, () -> dice.some(arity, arity, () -> dice.oneOf(types)))) {
      signatures =
          signatures.exists(earlier -> next.corresponds(earlier, Type::includes))
              ? signatures
              : signatures.append(next);
    }
    return signatures.map(signature -> overload(signature, names));
  }

  private Stmt overload(List<Type> signature, Names names) {
    List<Name> parameters = dice.distinct(signature.size(), Names.POOL);
    List<Shape> shapes =
        signature.map(
            type ->
                type == Type.NUMBER || type == Type.STRING || type == Type.BOOLEAN
                    ? Shape.Data.valueOf(type.name())
                    : ANY);
    Stmt body =
        Block.of(
            Return.of(
                expressions.of(
                    overloadResult, names.with(parameters.zipWith(shapes, Entry::new)), 1)));
    return DirectFunction.of(
        OVERLOADED, UNREAD, parameters.zipWith(signature, Parameter::new), false, body);
  }
}
