package dev.lamina.check.internal.wrought;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * What the front end sees to and the verifier does not: a place is used as the type that it was
 * declared with, and not as another that has the same scalars.
 */
record NominalTypes(Layouts layouts, List<Tuple2<Name, Type>> declared) implements Wrought {
  static boolean hold(Program program) {
    Layouts layouts = new Layouts(program.structs());
    List<Tuple2<Name, Type>> globals = program.items().flatMap(NominalTypes::declaredBy);
    return program
        .items()
        .forAll(
            item -> {
              List<Tuple2<Name, Type>> locals =
                  item.descendants(Variable.class)
                      .map(each -> Tuple.of(each.name(), each.type()))
                      .appendAll(item.descendants(Let.class).flatMap(NominalTypes::declaredBy));
              NominalTypes types = new NominalTypes(layouts, locals.appendAll(globals));
              return item.descendants(Expr.class).forAll(types::isSound);
            });
  }

  /** Each node that declares a variable starts with its name, and has its type. */
  private static Option<Tuple2<Name, Type>> declaredBy(Node node) {
    List<Object> fields = node.fieldValues();
    return fields.head() instanceof Name name
        ? fields.find(Type.class::isInstance).map(type -> Tuple.of(name, (Type) type))
        : Option.none();
  }

  private boolean isSound(Expr e) {
    if (e instanceof Part part && part.whole() instanceof Place whole) {
      return typeOf(whole)
          .exists(type -> type.equals(part.owner()) || (type.isSlice() && part.owner().isSlice()));
    } else if (e instanceof Update update) {
      return typeOf(update.target())
          .exists(type -> !type.isAggregate() && type.scalar() == update.type());
    }
    return true;
  }

  private Option<Type> typeOf(Place place) {
    if (place instanceof Use use) {
      return declared.find(each -> each._1().equals(use.name())).map(Tuple2::_2);
    }
    return Option.some(
        place instanceof Part part
            ? layouts.member(part.owner(), part.field()).type()
            : ((Deref) place).type());
  }
}
