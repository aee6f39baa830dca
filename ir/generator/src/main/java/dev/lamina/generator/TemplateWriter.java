package dev.lamina.generator;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.lamina.generator.FieldType.Terminal;
import dev.lamina.generator.Notation.Parts;
import dev.lamina.generator.Notation.Shape;
import dev.lamina.generator.PatternMatch.Part;
import dev.lamina.generator.RuleTerm.Call;
import dev.lamina.generator.RuleTerm.Group;
import dev.lamina.generator.RuleTerm.Hole;
import dev.lamina.generator.RuleTerm.Repeat;
import dev.lamina.generator.RuleTerm.Word;
import dev.lamina.generator.RuleTerm.Wrong;
import io.vavr.collection.HashMap;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * A template as Java. Each hole is translated once, into a local, and in the order of the pattern,
 * so that a rule visits the parts as the default traversal would.
 */
final class TemplateWriter {
  /** The holes that the pattern lacks, which methods compute. */
  interface Computed {
    CodeBlock code(String hole, FieldType type);

    List<String> parameters(String hole);
  }

  private record Local(int order, TypeName type, String name, CodeBlock value) {}

  /** Where a term stands: in a field that binds or not, and with these holes as single items. */
  private record Place(boolean binds, Map<String, Part> items, int depth) {}

  private final Notation notation;
  private final PassWriter translator;
  private final PatternMatch match;
  private final Computed computed;
  private List<Local> locals = List.empty();

  /** The fresh names, and whether the template binds each. */
  private Map<String, Boolean> symbols = LinkedHashMap.empty();

  TemplateWriter(Notation notation, PassWriter translator, PatternMatch match, Computed computed) {
    this.notation = notation;
    this.translator = translator;
    this.match = match;
    this.computed = computed;
  }

  /** Statements that end by returning the result. */
  CodeBlock write(RuleTerm template, FieldType type) {
    CodeBlock result = build(template, type, new Place(false, HashMap.empty(), 0));
    CodeBlock.Builder code = CodeBlock.builder();
    for (var symbol : symbols) {
      if (match.hole(symbol._1()).isDefined()
          || (!symbol._2() && BinderChecker.hasBinders(notation.language()))) {
        throw new Wrong(
            "%1$s would be a fresh name that nothing binds; write ,%1$s for a hole, or '%1$s' for that very name"
                .formatted(symbol._1()));
      }
      code.addStatement("$T $L = fresh($S)", Api.NAME, variableFor(symbol._1()), symbol._1());
    }
    locals
        .sortBy(Local::order)
        .forEach(each -> code.addStatement("$T $L = $L", each.type, each.name, each.value));
    return code.addStatement("return $L", result).build();
  }

  private CodeBlock build(RuleTerm term, FieldType type, Place place) {
    if (term instanceof Hole hole && hole.shape().isEmpty()) {
      return hole(hole.name(), type, place);
    } else if (term instanceof Call call) {
      Part receiver =
          part(call.receiver().name(), place)
              .getOrElseThrow(() -> new Wrong(call.receiver() + " is not a hole of the pattern"));
      return CodeBlock.of(
          "$L.$L", receiver.code(), notation.invocation(call, receiver.type(), type));
    } else if (term instanceof Hole || term.equals(RuleTerm.ANYTHING)) {
      throw new Wrong(term + " belongs in a pattern, not in a template");
    } else if (term instanceof Repeat) {
      throw new Wrong(term + " stands for items of a list, but here is one " + type);
    } else if (type instanceof FieldType.Container container) {
      return container(term, container, place);
    } else if (Notation.isSymbol(term, type)) {
      symbols = symbols.put(term.toString(), place.binds, Boolean::logicalOr);
      return CodeBlock.of("$L", variableFor(term.toString()));
    } else if (notation.isWord(type)) {
      return notation.literal(term, type);
    }
    Parts parts = notation.parts(term, type);
    boolean isNode = parts.shape().type() instanceof FieldType.Child;
    return construct(
        parts.shape(),
        parts
            .shape()
            .fields()
            .zipWith(
                parts.terms(),
                (field, part) -> {
                  boolean binds =
                      BinderChecker.binds(field.declaration()) || (place.binds && !isNode);
                  return build(part, field.type(), new Place(binds, place.items, place.depth));
                }));
  }

  private CodeBlock construct(Shape shape, List<CodeBlock> fields) {
    return CodeBlock.of(
        shape.type() instanceof FieldType.Child ? "$T.of($L)" : "new $T($L)",
        java(shape.type()),
        CodeBlock.join(fields, ", "));
  }

  private CodeBlock container(RuleTerm term, FieldType.Container type, Place place) {
    TypeName item = java(type.element()).box();
    if (type.kind().equals(Api.OPTION)) {
      return term.equals(new Word("#none"))
          ? CodeBlock.of("$T.<$T>none()", Api.OPTION, item)
          : CodeBlock.of("$T.<$T>some($L)", Api.OPTION, item, build(term, type.element(), place));
    } else if (!type.kind().equals(Api.LIST) || !(term instanceof Group list && list.isList())) {
      throw new Wrong("expected " + type + ", but found " + term);
    }
    // Java evaluates the receiver first, so appending keeps computed parts in the order written.
    return ((Group) term)
        .items()
        .foldLeft(
            CodeBlock.of("$T.<$T>empty()", Api.LIST, item),
            (before, next) ->
                next instanceof Repeat each
                    ? CodeBlock.of("$L.appendAll($L)", before, all(each.item(), type, place))
                    : CodeBlock.of("$L.append($L)", before, build(next, type.element(), place)));
  }

  /** One item for each item of the lists that the holes in {@code term} stand for. */
  private CodeBlock all(RuleTerm term, FieldType.Container type, Place place) {
    if (term instanceof Hole || (term instanceof Call && repeated(term, 0, place).isEmpty())) {
      return build(term, type, place);
    }
    List<Part> lists = repeated(term, 0, place).distinct();
    if (lists.isEmpty()) {
      throw new Wrong(term + "... has no hole that the pattern repeats");
    }
    String row = "row" + place.depth;
    Map<String, Part> items = place.items;
    for (var each : lists.zipWithIndex()) {
      Part list = each._1();
      FieldType item = list.type().itemOf(Api.LIST).get();
      CodeBlock code =
          CodeBlock.of("$L.<$T>get($L)", row, translator.from().type(item).box(), each._2());
      items = items.put(list.name(), new Part(list.name(), code, item, item, list.depth() - 1));
    }
    // Each new node takes the position of the item that it is made from.
    Option<CodeBlock> origins =
        lists.head().nodes().filter(unused -> type.element() instanceof FieldType.Child);
    CodeBlock code =
        CodeBlock.of(
            "$T.Row.zip($L).<$T>map($L -> $L$L)",
            Api.NODES,
            CodeBlock.join(lists.map(Part::code).appendAll(origins), ", "),
            java(type.element()).box(),
            row,
            build(term, type.element(), new Place(place.binds, items, place.depth + 1)),
            origins.isEmpty()
                ? ""
                : CodeBlock.of(".at($L.<$T>get($L).position())", row, Api.NODE, lists.size()));
    return place.depth > 0
        ? code
        : local(holesIn(term).map(this::order).max().get(), type, code, false);
  }

  private List<Part> repeated(RuleTerm term, int ellipses, Place place) {
    if (term instanceof Hole hole) {
      return part(hole.name(), place).filter(part -> part.depth() > ellipses).toList();
    } else if (term instanceof Call call) {
      return repeated(call.receiver(), ellipses, place);
    } else if (term instanceof Repeat each) {
      return repeated(each.item(), ellipses + 1, place);
    }
    return term instanceof Group group
        ? group.items().flatMap(item -> repeated(item, ellipses, place))
        : List.empty();
  }

  static List<String> holesIn(RuleTerm term) {
    if (term instanceof Hole hole) {
      return List.of(hole.name());
    } else if (term instanceof Call call) {
      return holesIn(call.receiver());
    }
    return term instanceof Repeat each
        ? holesIn(each.item())
        : term instanceof Group group
            ? group.items().flatMap(TemplateWriter::holesIn)
            : List.empty();
  }

  private Option<Part> part(String name, Place place) {
    return place.items.get(name).orElse(match.hole(name));
  }

  private CodeBlock hole(String name, FieldType type, Place place) {
    if (match.hole(name).isEmpty()) {
      CodeBlock value = computed.code(name, type);
      return local(order(name), type, value, true);
    }
    Part part = part(name, place).get();
    if (part.code().toString().equals("node")) {
      throw new Wrong("," + name + " is the whole match, so translating it would never end");
    }
    CodeBlock code =
        translated(part, type)
            .getOrElseThrow(
                () ->
                    new Wrong(
                        ",%s stands for %s, but here the grammar wants %s"
                            .formatted(name, part.type(), type)));
    return place.items.containsKey(name) ? code : local(order(name), type, code, true);
  }

  /** A name may stand for a variable, a number for a wider one, and a value for an option. */
  private Option<CodeBlock> translated(Part part, FieldType type) {
    CodeBlock value = part.code();
    if (part.type() instanceof Terminal from && type instanceof Terminal to) {
      List<String> both =
          List.of(from, to).map(each -> each.type().box().toString().replace("java.lang.", ""));
      if ((both.distinct().size() == 1 && !from.equals(to))
          || List.of("Integer Long", "Integer Double", "Float Double")
              .contains(both.mkString(" "))) {
        return Option.some(CodeBlock.of("$T.valueOf($L)", to.type().box(), value));
      }
    }
    return translator
        .copy(value.toString(), part.type(), type, 0)
        .orElse(
            () ->
                type.itemOf(Api.OPTION)
                    .flatMap(item -> translated(part, item))
                    .map(code -> CodeBlock.of("$T.some($L)", Api.OPTION, code)))
        .orElse(
            () ->
                notation
                    .shapes(type)
                    .filter(Shape::isOneToken)
                    .flatMap(
                        bare ->
                            translated(part, bare.fields().head().type())
                                .map(code -> construct(bare, List.of(code))))
                    .headOption())
        .orElse(
            () ->
                part.type()
                    .itemOf(Api.LIST)
                    .flatMap(
                        from -> {
                          CodeBlock item = CodeBlock.of("one$L", value.toString().length());
                          return type.itemOf(Api.LIST)
                              .flatMap(
                                  to ->
                                      translated(new Part(part.name(), item, from, from, 0), to)
                                          .map(
                                              code ->
                                                  CodeBlock.of(
                                                      "$L.<$T>map($L -> $L)",
                                                      value,
                                                      java(to).box(),
                                                      item,
                                                      code)));
                        }));
  }

  private int order(String hole) {
    int index = match.holes().indexWhere(part -> part.name().equals(hole));
    return index >= 0
        ? index
        : computed.parameters(hole).map(this::order).max().getOrElse(Integer.MAX_VALUE);
  }

  private CodeBlock local(int order, FieldType type, CodeBlock value, boolean isShared) {
    Option<Local> same =
        locals.find(
            each ->
                isShared
                    && each.value.toString().equals(value.toString())
                    && each.type.equals(java(type)));
    Local local = same.getOrElse(new Local(order, java(type), "part" + locals.size(), value));
    locals = same.isEmpty() ? locals.append(local) : locals;
    return CodeBlock.of("$L", local.name);
  }

  private String variableFor(String symbol) {
    return "name" + symbols.keySet().toList().indexOf(symbol);
  }

  private TypeName java(FieldType type) {
    return notation.language().type(type);
  }
}
