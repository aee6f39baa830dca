package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.lamina.generator.FieldType.Child;
import dev.lamina.generator.FieldType.Terminal;
import dev.lamina.generator.Production.Field;
import dev.lamina.generator.RuleTerm.Group;
import dev.lamina.generator.RuleTerm.Repeat;
import dev.lamina.generator.RuleTerm.Word;
import dev.lamina.generator.RuleTerm.Wrong;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads the terms of a rule as a dump of one language would be read. */
final class Notation {
  private static final TypeName STRING = ClassName.get(String.class);
  private static final String NUMBER = "-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?|[-+]inf|\\+nan";

  /** A production, or a terminal record. */
  record Shape(FieldType type, boolean isBare, List<Field> fields) {
    String keyword() {
      return type.toString().replaceAll("(?<=.)(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
    }

    boolean isOneToken() {
      return isBare && fields.size() == 1;
    }

    @Override
    public String toString() {
      List<String> names = fields.map(Field::name);
      names = endsInList() ? names.init().append(names.last() + "...") : names;
      return (isBare && !isOneToken() ? names : names.prepend(keyword())).mkString("(", " ", ")");
    }

    private boolean endsInList() {
      return fields.lastOption().exists(last -> last.type().itemOf(Api.LIST).isDefined());
    }
  }

  /** A term taken apart: one term for each field of its shape. */
  record Parts(Shape shape, List<RuleTerm> terms) {
    /** A name without a scope cannot be fresh, so it needs no quotes. */
    Parts {
      terms =
          terms.zipWith(
              shape.fields(),
              (term, field) ->
                  isSymbol(term, field.type())
                          && !term.equals(RuleTerm.ANYTHING)
                          && Annotations.find(field.declaration(), Api.VERBATIM).isDefined()
                      ? new Word("'" + term + "'")
                      : term);
    }
  }

  private final Model language;
  private final ProcessingEnvironment environment;

  Notation(Model language, ProcessingEnvironment environment) {
    this.language = language;
    this.environment = environment;
  }

  Model language() {
    return language;
  }

  /** Whether a value of this type is one word, and has no parts. */
  boolean isWord(FieldType type) {
    return type instanceof Terminal && record(type).isEmpty();
  }

  /** The outermost term of a pattern, which may be any production. */
  Parts root(RuleTerm term) {
    return choose(term, "a production", language.productions().values().map(this::shape).toList());
  }

  Parts parts(RuleTerm term, FieldType type) {
    List<Shape> shapes = shapes(type);
    boolean isOnly =
        !(type instanceof Child child && language.nonterminals().containsKey(child.name()));
    if (isOnly && shapes.head().isOneToken()) {
      return new Parts(shapes.head(), List.of(term));
    } else if (isOnly && shapes.head().isBare() && term instanceof Group group && !group.isList()) {
      return spread(shapes.head(), group.items(), term);
    }
    return choose(term, type.toString(), shapes);
  }

  /** The productions, or the record, that a value of this type can be. */
  List<Shape> shapes(FieldType type) {
    if (type instanceof Child child) {
      return language
          .productions()
          .get(child.name())
          .toList()
          .orElse(language.productionsOf(child.name()))
          .map(this::shape);
    }
    return record(type)
        .toList()
        .map(
            record ->
                new Shape(
                    type,
                    Annotations.find(record, Api.BARE).isDefined(),
                    FieldTypes.componentsOf(record)
                        .map(f -> new Field(f.getSimpleName().toString(), FieldTypes.of(f), f))));
  }

  private Parts choose(RuleTerm term, String wanted, List<Shape> shapes) {
    if (term instanceof Word word) {
      for (Shape bare :
          shapes.filter(s -> s.isOneToken() && fits(word, s.fields().head().type()))) {
        return new Parts(bare, List.of(term));
      }
    } else if (term instanceof Group group
        && !group.isList()
        && group.items().headOption().getOrElse(group) instanceof Word keyword) {
      for (Shape shape : shapes.filter(each -> each.keyword().equals(keyword.text()))) {
        return spread(shape, group.items().tail(), term);
      }
      throw new Wrong(unknown(keyword.text(), wanted, shapes));
    }
    throw new Wrong("expected " + wanted + ", but found " + term);
  }

  private String unknown(String keyword, String wanted, List<Shape> shapes) {
    String problem =
        has(language, keyword)
            ? "'%s' cannot stand here, where %s wants %s".formatted(keyword, name(language), wanted)
            : "%s has no production '%s'".formatted(name(language), keyword);
    for (Model older = language;
        !has(older, keyword) && older.parent().isDefined();
        older = older.parent().get()) {
      if (has(older.parent().get(), keyword)) {
        return problem + ", since " + name(older) + " removes it";
      }
    }
    return problem + "; the choices are " + shapes.map(Shape::keyword).sorted().mkString(", ");
  }

  private boolean has(Model model, String keyword) {
    return model.productions().values().exists(each -> shape(each).keyword().equals(keyword));
  }

  /** A list in the last field has no brackets, and a last {@code _...} stands for any fields. */
  private static Parts spread(Shape shape, List<RuleTerm> items, RuleTerm whole) {
    int fixed = shape.fields().size() - (shape.endsInList() ? 1 : 0);
    if (items.size() <= fixed && items.lastOption().contains(new Repeat(RuleTerm.ANYTHING))) {
      return new Parts(shape, items.init().padTo(shape.fields().size(), RuleTerm.ANYTHING));
    } else if (shape.endsInList() ? items.size() < fixed : items.size() != fixed) {
      throw new Wrong("wrong number of fields in " + whole + "; expected " + shape);
    }
    return new Parts(
        shape,
        shape.endsInList() ? items.take(fixed).append(new Group(true, items.drop(fixed))) : items);
  }

  /** Whether {@code term} is a name without quotes. */
  static boolean isSymbol(RuleTerm term, FieldType type) {
    return type.equals(new Terminal(Api.NAME))
        && term instanceof Word word
        && fits(word, type)
        && !word.text().startsWith("'");
  }

  private static boolean fits(Word word, FieldType type) {
    String text = word.text();
    if (!(type instanceof Terminal terminal) || text.startsWith("#")) {
      return false;
    }
    TypeName java = terminal.type().isBoxedPrimitive() ? terminal.type().unbox() : terminal.type();
    if (text.matches(NUMBER)) {
      return java.isPrimitive() && !java.equals(TypeName.BOOLEAN);
    }
    return java.equals(
        text.matches("true|false") ? TypeName.BOOLEAN : text.startsWith("\"") ? STRING : Api.NAME);
  }

  /** The Java expression for a word. */
  CodeBlock literal(RuleTerm term, FieldType type) {
    Option<TypeElement> constants = element(type).filter(e -> e.getKind() == ElementKind.ENUM);
    if (!(term instanceof Word word) || (constants.isEmpty() && !fits(word, type))) {
      throw new Wrong("expected " + type + ", but found " + term);
    }
    String text = word.text();
    for (TypeElement each : constants) {
      return CodeBlock.of("$T.$L", each, new EnumSpellings(environment, each).constant(text));
    }
    try {
      String number = text.replace("inf", "Infinity").replace("+nan", "NaN");
      return switch (((Terminal) type).type().box().toString()) {
        case "java.lang.Boolean" -> CodeBlock.of("$L", text);
        case "java.lang.Integer" -> CodeBlock.of("$L", Integer.parseInt(text));
        case "java.lang.Long" -> CodeBlock.of("$LL", Long.parseLong(text));
        case "java.lang.Float" -> real(Float.class, Float.parseFloat(number), "f");
        case "java.lang.Double" -> real(Double.class, Double.parseDouble(number), "");
        case "java.lang.String" -> CodeBlock.of("$S", unquote(text));
        default -> CodeBlock.of("$T.of($S)", Api.NAME, unquote(text));
      };
    } catch (IllegalArgumentException malformed) {
      throw new Wrong(text + " is not a valid " + type);
    }
  }

  /** The Java for what follows the dot of {@code call}, which has to give a {@code wanted}. */
  CodeBlock invocation(RuleTerm.Call call, FieldType receiver, FieldType wanted) {
    ExecutableElement method =
        element(receiver)
            .toList()
            .flatMap(each -> ElementFilter.methodsIn(each.getEnclosedElements()))
            .find(
                each ->
                    each.getSimpleName().contentEquals(call.method())
                        && each.getModifiers().contains(Modifier.PUBLIC)
                        && each.getParameters().size() == call.arguments().size())
            .getOrElseThrow(
                () ->
                    new Wrong(
                        "%s: %s is no enum or record with a public method %s of %d parameters"
                            .formatted(call, receiver, call.method(), call.arguments().size())));
    TypeName result = TypeName.get(method.getReturnType());
    if (result.equals(TypeName.VOID) || !result.box().equals(language.type(wanted).box())) {
      throw new Wrong("%s gives %s, but here the grammar wants %s".formatted(call, result, wanted));
    }
    List<CodeBlock> arguments =
        call.arguments()
            .zipWith(
                method.getParameters(),
                (term, each) -> literal(term, new Terminal(TypeName.get(each.asType()))));
    return CodeBlock.of("$L($L)", call.method(), CodeBlock.join(arguments, ", "));
  }

  private static CodeBlock real(Class<?> type, Number value, String suffix) {
    double number = value.doubleValue();
    return Double.isFinite(number)
        ? CodeBlock.of("$L$L", value, suffix)
        : CodeBlock.of(
            "$T.$L",
            type,
            Double.isNaN(number) ? "NaN" : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
  }

  private static String unquote(String text) {
    return text.substring(1, text.length() - 1).translateEscapes();
  }

  private Shape shape(Production production) {
    return new Shape(
        new Child(production.name()),
        Annotations.find(production.declaration(), Api.BARE).isDefined(),
        production.fields());
  }

  private Option<TypeElement> record(FieldType type) {
    return element(type)
        .filter(e -> e.getKind() == ElementKind.RECORD && !ClassName.get(e).equals(Api.NAME));
  }

  private Option<TypeElement> element(FieldType type) {
    return type instanceof Terminal terminal && terminal.type() instanceof ClassName named
        ? Option.of(environment.getElementUtils().getTypeElement(named.canonicalName()))
        : Option.none();
  }

  private static String name(Model model) {
    return model.name().simpleName();
  }
}
