package dev.lamina.ir.internal.dump;

import dev.lamina.ir.Node;
import dev.lamina.ir.internal.Form;
import dev.lamina.ir.internal.Production;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/** Writes a grammar, whole or as its difference from another. */
public final class GrammarText {
  private record Rule(String owner, String text) {}

  private GrammarText() {}

  public static String whole(String name, Vector<Production> productions) {
    StringBuilder text = new StringBuilder(name).append('\n');
    rules(productions)
        .groupBy(Rule::owner)
        .forEach(
            (owner, rules) ->
                text.append(
                    rules
                        .map(Rule::text)
                        .mkString(
                            "  " + owner + " ::= ",
                            "\n" + " ".repeat(owner.length() + 5) + "| ",
                            "\n")));
    return text.toString();
  }

  public static String difference(
      String name,
      Vector<Production> productions,
      String parentName,
      Vector<Production> parentProductions) {
    Vector<Rule> own = rules(productions);
    Vector<Rule> inherited = rules(parentProductions);
    return name
        + " extends "
        + parentName
        + "\n"
        + marked("-", inherited.removeAll(own))
        + marked("+", own.removeAll(inherited));
  }

  private static String marked(String mark, Vector<Rule> rules) {
    return rules
        .map(rule -> "  " + mark + " " + rule.owner() + " ::= " + rule.text() + "\n")
        .mkString();
  }

  private static Vector<Rule> rules(Vector<Production> productions) {
    Vector<Rule> subsets =
        productions
            .map(Production::owner)
            .distinct()
            .filter(owner -> owner.isInterface() && !owner.getInterfaces()[0].equals(Node.class))
            .map(
                subset ->
                    new Rule(subset.getInterfaces()[0].getSimpleName(), subset.getSimpleName()));
    return productions
        .map(production -> new Rule(production.owner().getSimpleName(), spell(production.form())))
        .appendAll(subsets);
  }

  static String spell(Form form) {
    if (form.isBare && form.fieldTypes.size() == 1) {
      return form.fieldNames.head() + ":" + spell(form.fieldTypes.head());
    }
    List<String> types = form.fieldTypes.map(GrammarText::spell);
    if (form.endsInList) {
      types = types.init().append(spell(DumpParser.element(form.fieldTypes.last())) + "...");
    }
    List<String> fields = form.fieldNames.zipWith(types, (name, type) -> name + ":" + type);
    return (form.isBare ? fields : fields.prepend(form.keyword)).mkString("(", " ", ")");
  }

  private static String spell(Type type) {
    if (type instanceof ParameterizedType container) {
      List<String> parts = List.of(container.getActualTypeArguments()).map(GrammarText::spell);
      String element = parts.size() == 1 ? parts.head() : parts.mkString("(", " ", ")");
      return container.getRawType().equals(Option.class) ? element + "?" : "[" + element + "...]";
    }
    return ((Class<?>) type).getSimpleName();
  }
}
