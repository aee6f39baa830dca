package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import javax.lang.model.element.Element;

/** Finds what is wrong with a language as a whole. */
final class ModelChecker {
  static final Set<String> RESERVED =
      HashSet.of(
          "position",
          "grammar",
          "productionIndex",
          "fieldValues",
          "fieldArray",
          "children",
          "definedName",
          "of");

  private final Model language;

  private ModelChecker(Model language) {
    this.language = language;
  }

  static void check(Model language) {
    ModelChecker checker = new ModelChecker(language);
    if (!language.has(language.root())) {
      throw new Mistake(
          language.declaration(), "the root, " + language.root() + ", is not in this language");
    }
    if (language.lowersToParent() && language.parent().isEmpty()) {
      throw new Mistake(
          language.declaration(), "this language extends none that it could lower to");
    }
    language.productions().values().forEach(checker::production);
    language.nonterminals().values().forEach(checker::nonterminal);
  }

  private void nonterminal(Nonterminal nonterminal) {
    List<Production> productions = language.productionsOf(nonterminal.name());
    if (productions.isEmpty()) {
      throw mistake(
          nonterminal.declaration(),
          nonterminal.name() + " has no productions; add one or remove it");
    }
    if (nonterminal.superset().exists(wide -> !language.has(wide))) {
      throw mistake(
          nonterminal.declaration(), nonterminal.name() + " is a subset of a removed nonterminal");
    }
    for (List<Production> alike :
        productions.filter(ModelChecker::isBare).groupBy(ModelChecker::tokenClass).values()) {
      if (alike.size() > 1) {
        throw mistake(
            alike.last().declaration(),
            alike.map(Production::name).mkString(" and ")
                + " are both @Bare and would print alike");
      }
    }
  }

  private void production(Production production) {
    for (String owner : production.nonterminal().filter(name -> !language.has(name))) {
      throw mistake(
          production.declaration(),
          production.name() + " belongs to " + owner + ", which is not in this language");
    }
    if (isBare(production) && production.nonterminal().isDefined() && !isOneToken(production)) {
      throw mistake(
          production.declaration(),
          "a @Bare production of a nonterminal has one field: a Name, String, number or boolean");
    }
    for (Production.Field field : production.fields()) {
      if (RESERVED.contains(field.name())) {
        throw mistake(
            field.declaration(),
            "every node has '" + field.name() + "' already; rename this field");
      }
      field.type().child().forEach(child -> child(production, field, child));
    }
  }

  private void child(Production production, Production.Field field, String child) {
    String where = production.name() + "." + field.name();
    if (!language.has(child)) {
      throw mistake(
          field.declaration(),
          where
              + " holds "
              + child
              + ", which is not in this language; remove or redeclare "
              + production.name());
    }
    // An inherited meaning is a record, and cannot hold the record that replaced its field's type.
    for (Production current : language.productions().get(child)) {
      if (!field.declaration().asType().toString().contains(current.declaration().toString())) {
        throw mistake(
            current.declaration(),
            where + " holds the earlier " + child + "; redeclare " + production.name() + " too");
      }
    }
    for (Nonterminal current : language.nonterminals().get(child)) {
      boolean isSubset = Annotations.find(current.declaration(), Api.SUBSET).isDefined();
      if (isSubset
          && field.declaration().asType().toString().contains(current.declaration().toString())) {
        throw mistake(
            field.declaration(),
            "declare " + where + " as @Only(" + child + ".class) " + current.superset().get());
      }
    }
  }

  /** Points at {@code culprit} if this declaration holds it, else at the declaration. */
  private Mistake mistake(Element culprit, String message) {
    Element owner = culprit;
    while (owner != null && !owner.equals(language.declaration())) {
      owner = owner.getEnclosingElement();
    }
    return new Mistake(owner == null ? language.declaration() : culprit, message);
  }

  private static boolean isBare(Production production) {
    return Annotations.find(production.declaration(), Api.BARE).isDefined();
  }

  private static boolean isOneToken(Production production) {
    return production.fields().size() == 1
        && production.fields().head().type() instanceof FieldType.Terminal terminal
        && (terminal.type().isPrimitive()
            || terminal.type().equals(Api.NAME)
            || terminal.type().equals(ClassName.get(String.class)));
  }

  private static String tokenClass(Production bare) {
    return bare.fields()
        .head()
        .declaration()
        .asType()
        .toString()
        .replaceAll("^(int|long|float)$", "double");
  }
}
