package dev.lamina.generator;

import com.palantir.javapoet.CodeBlock;
import dev.lamina.generator.Notation.Parts;
import dev.lamina.generator.RuleTerm.Group;
import dev.lamina.generator.RuleTerm.Hole;
import dev.lamina.generator.RuleTerm.Repeat;
import dev.lamina.generator.RuleTerm.Word;
import dev.lamina.generator.RuleTerm.Wrong;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Objects;

/**
 * A pattern as Java: the tests that a node must pass, and the expression for each hole.
 *
 * @param holes in the order of the pattern; a name that comes again must match an equal part
 */
record PatternMatch(List<CodeBlock> tests, List<Part> holes) {
  private static final PatternMatch ALWAYS = new PatternMatch(List.empty(), List.empty());

  /**
   * What a hole stands for.
   *
   * @param type that of the field, by which it is translated
   * @param exactType narrower, where the pattern says which production it is
   * @param depth the number of ellipses around it, each of which has made a list of it
   * @param nodes the list of nodes that the outermost ellipsis matched, if they are nodes
   */
  record Part(
      String name,
      CodeBlock code,
      FieldType type,
      FieldType exactType,
      int depth,
      Option<CodeBlock> nodes) {
    Part(String name, CodeBlock code, FieldType type, FieldType exactType, int depth) {
      this(name, code, type, exactType, depth, Option.none());
    }
  }

  /** The production that {@code pattern} is about. */
  static String production(RuleTerm pattern, Notation notation) {
    return notation.root(shapeOf(pattern)).shape().type().toString();
  }

  /** The match of a variable {@code node}, which is known to be of the pattern's production. */
  static PatternMatch of(RuleTerm pattern, Notation notation) {
    Parts root = notation.root(shapeOf(pattern));
    CodeBlock node = CodeBlock.of("node");
    PatternMatch match = new Matcher(notation, 0).fields(root, node);
    FieldType type = root.shape().type();
    return pattern instanceof Hole whole
        ? binding(new Part(whole.name(), node, type, type, 0)).and(match)
        : match;
  }

  private static RuleTerm shapeOf(RuleTerm pattern) {
    return pattern instanceof Hole hole ? hole.shape().getOrElse(pattern) : pattern;
  }

  Option<Part> hole(String name) {
    return holes.find(each -> each.name.equals(name));
  }

  private static PatternMatch binding(Part part) {
    return new PatternMatch(List.empty(), List.of(part));
  }

  private static PatternMatch test(String format, Object... arguments) {
    return new PatternMatch(List.of(CodeBlock.of(format, arguments)), List.empty());
  }

  private PatternMatch and(PatternMatch next) {
    List<CodeBlock> equalities =
        next.holes.flatMap(again -> hole(again.name).map(first -> equality(first, again)));
    return new PatternMatch(
        tests.appendAll(next.tests).appendAll(equalities), holes.appendAll(next.holes));
  }

  private static CodeBlock equality(Part first, Part again) {
    if (first.depth != again.depth
        || (!first.type.equals(again.type)
            && (first.type.child().isEmpty() || again.type.child().isEmpty()))) {
      throw new Wrong(
          ",%s stands for both %s and %s".formatted(first.name, first.type, again.type));
    }
    return CodeBlock.of("$T.equals($L, $L)", Objects.class, first.code, again.code);
  }

  /** Matches terms that stand inside {@code depth} ellipses. */
  private record Matcher(Notation notation, int depth) {
    PatternMatch match(RuleTerm term, FieldType type, CodeBlock value) {
      if (term.equals(RuleTerm.ANYTHING)) {
        return ALWAYS;
      } else if (term instanceof Hole hole) {
        return hole(hole, type, value);
      } else if (term instanceof RuleTerm.Call) {
        throw new Wrong(term + " belongs in a template, not in a pattern");
      } else if (term instanceof Repeat) {
        throw new Wrong(term + " stands for items of a list, but here is one " + type);
      } else if (type instanceof FieldType.Container container) {
        return container(term, container, value);
      } else if (Notation.isSymbol(term, type)) {
        throw new Wrong("write ,%1$s for a hole, or '%1$s' for that very name".formatted(term));
      } else if (notation.isWord(type)) {
        return test("$T.equals($L, $L)", Objects.class, value, notation.literal(term, type));
      }
      Parts parts = notation.parts(term, type);
      FieldType exact = parts.shape().type();
      return exact.equals(type)
          ? fields(parts, value)
          : test("$L instanceof $T", value, notation.language().type(exact))
              .and(fields(parts, cast(exact, value)));
    }

    private PatternMatch hole(Hole hole, FieldType type, CodeBlock value) {
      PatternMatch shape = match(hole.shape().getOrElse(RuleTerm.ANYTHING), type, value);
      FieldType exact =
          hole.shape()
              .filter(
                  each ->
                      type instanceof FieldType.Child
                          && shape.tests.nonEmpty()
                          && !(each instanceof Hole))
              .map(each -> notation.parts(each, type).shape().type())
              .getOrElse(type);
      CodeBlock code = exact.equals(type) ? value : cast(exact, value);
      return new PatternMatch(
          shape.tests, List.of(new Part(hole.name(), code, type, exact, 0)).appendAll(shape.holes));
    }

    PatternMatch fields(Parts parts, CodeBlock value) {
      return parts
          .shape()
          .fields()
          .zipWith(
              parts.terms(),
              (field, term) ->
                  match(term, field.type(), CodeBlock.of("$L.$L()", value, field.name())))
          .fold(ALWAYS, PatternMatch::and);
    }

    private PatternMatch container(RuleTerm term, FieldType.Container type, CodeBlock value) {
      if (type.kind().equals(Api.OPTION)) {
        return term.equals(new Word("#none"))
            ? test("$L.isEmpty()", value)
            : test("$L.isDefined()", value)
                .and(match(term, type.element(), CodeBlock.of("$L.get()", value)));
      } else if (!type.kind().equals(Api.LIST) || !(term instanceof Group list && list.isList())) {
        throw new Wrong("expected " + type + ", but found " + term);
      }
      List<RuleTerm> items = ((Group) term).items();
      int repeat = items.indexWhere(Repeat.class::isInstance);
      if (repeat != items.lastIndexWhere(Repeat.class::isInstance)) {
        throw new Wrong("a list in a pattern may have one '...', but " + term + " has more");
      }
      PatternMatch match =
          repeat < 0
              ? test("$L.size() == $L", value, items.size())
              : items.size() == 1 ? ALWAYS : test("$L.size() >= $L", value, items.size() - 1);
      for (int i = 0; i < items.size(); i++) {
        int behind = items.size() - 1 - i;
        CodeBlock item =
            repeat < 0 || i < repeat
                ? CodeBlock.of("$L.get($L)", value, i)
                : CodeBlock.of("$L.get($L.size() - $L)", value, value, behind + 1);
        CodeBlock slice =
            items.size() == 1 ? value : CodeBlock.of("$L.drop($L).dropRight($L)", value, i, behind);
        match =
            match.and(
                items.get(i) instanceof Repeat each
                    ? all(each.item(), type.element(), slice)
                    : match(items.get(i), type.element(), item));
      }
      return match;
    }

    private PatternMatch all(RuleTerm term, FieldType type, CodeBlock list) {
      CodeBlock item = CodeBlock.of("each$L", depth);
      PatternMatch one = new Matcher(notation, depth + 1).match(term, type, item);
      List<CodeBlock> tests =
          one.tests.isEmpty()
              ? List.empty()
              : List.of(
                  CodeBlock.of(
                      "$L.forAll($L -> $L)", list, item, CodeBlock.join(one.tests, " && ")));
      return new PatternMatch(
          tests,
          one.holes.map(
              part ->
                  new Part(
                      part.name,
                      part.code.equals(item)
                          ? list
                          : CodeBlock.of("$L.map($L -> $L)", list, item, part.code),
                      FieldType.listOf(part.type),
                      FieldType.listOf(part.exactType),
                      part.depth + 1,
                      Option.when(type instanceof FieldType.Child, list))));
    }

    private CodeBlock cast(FieldType exact, CodeBlock value) {
      return CodeBlock.of("(($T) $L)", notation.language().type(exact), value);
    }
  }
}
