package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import dev.lamina.generator.Annotations.Literal;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Applies one language declaration to the language it extends. */
final class ModelReader {
  private static final String SUFFIX = "Grammar";

  private final TypeElement declaration;
  private final NodeClasses compiled;
  private final Option<Model> parent;
  private Map<String, Nonterminal> nonterminals;
  private Map<String, Production> productions;

  private ModelReader(TypeElement declaration, NodeClasses compiled) {
    this.compiled = compiled;
    this.declaration = declaration;
    List<Model> parents = parentsOf(declaration).map(each -> read(each, compiled));
    this.parent = parents.headOption();
    this.nonterminals = parent.map(Model::nonterminals).getOrElse(LinkedHashMap.empty());
    this.productions = parent.map(Model::productions).getOrElse(LinkedHashMap.empty());
    parents.drop(1).forEach(this::join);
  }

  /** A language that extends several has all that any of them has. */
  private void join(Model other) {
    for (Production each : other.productions().values()) {
      if (productions.get(each.name()).exists(p -> !p.declaration().equals(each.declaration()))) {
        throw new Mistake(
            declaration, "the languages that this extends each have their own " + each.name());
      }
    }
    nonterminals = nonterminals.merge(other.nonterminals());
    productions = productions.merge(other.productions());
  }

  static Model read(TypeElement declaration, NodeClasses compiled) {
    return new ModelReader(declaration, compiled).model();
  }

  private Model model() {
    ClassName name = languageName();
    Annotations.literals(declaration, Api.LANGUAGE, "removing").forEach(this::remove);
    Annotations.literals(declaration, Api.LANGUAGE, "pure").forEach(this::inherited);
    List<TypeElement> members =
        List.ofAll(ElementFilter.typesIn(declaration.getEnclosedElements()));
    members
        .filter(member -> member.getKind() == ElementKind.INTERFACE)
        .forEach(this::addNonterminal);
    members.filter(member -> member.getKind() == ElementKind.RECORD).forEach(this::addProduction);
    for (TypeElement member : members.filter(each -> each.getKind() == ElementKind.CLASS)) {
      throw new Mistake(member, "a production is a record, and a nonterminal an interface");
    }
    // Compiled passes dispatch on the productions' numbers, which an added one must not shift.
    productions =
        productions
            .values()
            .sortBy(Production::isAdded)
            .toLinkedMap(Production::name, each -> each);
    return new Model(
        declaration,
        name,
        parent,
        root(),
        nonterminals,
        compiled.inOrder(declaration, name, productions));
  }

  private ClassName languageName() {
    String name = declaration.getSimpleName().toString();
    if (declaration.getKind() != ElementKind.INTERFACE || declaration.getNestingKind().isNested()) {
      throw new Mistake(declaration, "a language is declared by a top-level interface");
    }
    if (!name.endsWith(SUFFIX) || name.equals(SUFFIX)) {
      throw new Mistake(
          declaration,
          "name this "
              + name
              + SUFFIX
              + ": the generated language takes the name without that ending");
    }
    return ClassName.get(declaration).peerClass(name.substring(0, name.length() - SUFFIX.length()));
  }

  private static List<TypeElement> parentsOf(TypeElement declaration) {
    List<TypeElement> parents = supertypes(declaration);
    if (parents.exists(type -> Annotations.find(type, Api.LANGUAGE).isEmpty())) {
      throw new Mistake(declaration, "a language extends only other @Language declarations");
    }
    return parents;
  }

  private String root() {
    return Annotations.literals(declaration, Api.LANGUAGE, "root")
        .headOption()
        .map(Literal::name)
        .orElse(parent.map(Model::root))
        .getOrElseThrow(
            () -> new Mistake(declaration, "say what a whole program is: @Language(root = ...)"));
  }

  private void remove(Literal removed) {
    String name = removed.name();
    if (productions.get(name).exists(p -> p.declaration().equals(removed.type()))) {
      productions = productions.remove(name);
    } else if (nonterminals.get(name).exists(n -> n.declaration().equals(removed.type()))) {
      nonterminals = nonterminals.remove(name);
      productions = productions.filterValues(p -> !p.nonterminal().contains(name));
    } else {
      throw removed.mistake(
          "cannot remove "
              + name
              + ": "
              + parent
                  .map(p -> "it is not in " + p.name().simpleName())
                  .getOrElse("this language extends none"));
    }
  }

  private void addNonterminal(TypeElement type) {
    String name = type.getSimpleName().toString();
    if (nonterminals.containsKey(name) || productions.containsKey(name)) {
      throw new Mistake(
          type, name + " is inherited; add productions to it without declaring it again");
    }
    Option<String> superset = nonterminalOf(type);
    nonterminals = nonterminals.put(name, new Nonterminal(type, superset));
    if (Annotations.find(type, Api.SUBSET).isDefined()) {
      String wide =
          superset.getOrElseThrow(() -> new Mistake(type, "a @Subset extends a nonterminal"));
      for (Literal member : Annotations.literals(type, Api.SUBSET, "members")) {
        if (!inherited(member).nonterminal().contains(wide)) {
          throw member.mistake(member.name() + " is not a production of " + wide);
        }
        productions = productions.put(member.name(), inherited(member).movedTo(name));
      }
      for (Literal user : Annotations.literals(type, Api.SUBSET, "requiredBy")) {
        if (!inherited(user).mentions(wide)) {
          throw user.mistake(user.name() + " has no field of " + wide);
        }
        productions = productions.put(user.name(), inherited(user).narrowed(wide, name));
      }
    }
  }

  private Production inherited(Literal literal) {
    return productions
        .get(literal.name())
        .getOrElseThrow(() -> literal.mistake(literal.name() + " is not an inherited production"));
  }

  private void addProduction(TypeElement type) {
    String name = type.getSimpleName().toString();
    if (!type.getTypeParameters().isEmpty()) {
      throw new Mistake(type, "a production has no type parameters");
    }
    if (nonterminals.containsKey(name)) {
      throw new Mistake(type, name + " is already a nonterminal");
    }
    List<Production.Field> fields = FieldTypes.componentsOf(type).map(ModelReader::field);
    productions = productions.put(name, new Production(type, nonterminalOf(type), fields));
  }

  private static Production.Field field(Element field) {
    FieldType type = FieldTypes.of(field);
    for (Literal subset : Annotations.literals(field, Api.ONLY, "value")) {
      Option<String> wide = nonterminalOf(subset.type());
      if (wide.isEmpty() || !wide.equals(type.child())) {
        throw new Mistake(field, subset.name() + " is not a subset of this field's nonterminal");
      }
      type = type.replacing(wide.get(), subset.name());
    }
    return new Production.Field(field.getSimpleName().toString(), type, field);
  }

  private static Option<String> nonterminalOf(TypeElement type) {
    List<TypeElement> choices = supertypes(type).filter(FieldTypes::isInLanguage);
    if (choices.size() > 1) {
      throw new Mistake(type, type.getSimpleName() + " can belong to one nonterminal only");
    }
    return choices.headOption().map(choice -> choice.getSimpleName().toString());
  }

  private static List<TypeElement> supertypes(TypeElement type) {
    return List.<TypeMirror>ofAll(type.getInterfaces())
        .map(parent -> (TypeElement) ((DeclaredType) parent).asElement());
  }
}
