package dev.lamina.ir.internal.notation;

import dev.lamina.ir.internal.notation.Part.Gap;
import dev.lamina.ir.internal.notation.Part.Nested;
import dev.lamina.ir.internal.notation.Part.Several;
import dev.lamina.ir.internal.notation.Part.Single;
import dev.lamina.ir.internal.notation.Part.Word;
import dev.lamina.ir.internal.notation.Phrase.Shape;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a phrase of a template whose fields are filled in. Where it may break, and which operands
 * need parentheses, both follow from the template's punctuation. A <i>clause</i> is what stands
 * between two semicolons, or between two commas in brackets.
 */
final class Composer {
  /** Whatever follows one of these reaches to the end of its clause. */
  private static final Set<String> ARROWS = Set.of("=", ":=", "<-", "=>", "->");

  private static final Set<String> PREFIX_WORDS = Set.of("not", "typeof");

  private final Template template;

  Composer(Template template) {
    this.template = template;
  }

  /** A whole template, or the inside of its braces. */
  Phrase lines(List<Part> parts) {
    List<Phrase> lines = clauses(parts, Gap.SEMICOLON);
    if (lines.size() == 1 && !parts.contains(Gap.SEMICOLON)) {
      return lines.head();
    }
    lines = lines.filter(line -> line.shape() != Shape.EMPTY);
    return lines.isEmpty() ? Phrase.EMPTY : Series.lines(lines);
  }

  /** A clause that is just a list counts as one clause for each item. */
  private List<Phrase> clauses(List<Part> parts, Gap separator) {
    ArrayList<Phrase> phrases = new ArrayList<>();
    ArrayList<Part> clause = new ArrayList<>();
    for (Part part : parts.append(separator)) {
      boolean needsNoSpace = clause.isEmpty() || clause.get(clause.size() - 1) == Gap.SPACE;
      if (part == separator) {
        List<Part> trimmed = List.ofAll(clause).dropRight(needsNoSpace ? 1 : 0);
        if (only(trimmed) instanceof Several several && several.separator().isEmpty()) {
          several.items().forEach(phrases::add);
        } else if (!trimmed.isEmpty()) {
          phrases.add(clause(trimmed));
        }
        clause.clear();
      } else if (part != Gap.SPACE || !needsNoSpace) {
        clause.add(part);
      }
    }
    return List.ofAll(phrases);
  }

  private Phrase clause(List<Part> parts) {
    if (parts.size() == 1 && isField(parts.head())) {
      return field(parts.head());
    } else if (only(parts) instanceof Nested braces && braces.open() == '{') {
      return block(braces);
    }
    Phrase operation = parts.size() == 5 ? infix(parts) : parts.size() == 2 ? applied(parts) : null;
    return operation != null ? operation : words(parts);
  }

  /** {@code $left + $right}, or {@code $left $operator $right}. */
  private static @Nullable Phrase infix(List<Part> parts) {
    if (parts.head() instanceof Single left
        && parts.get(1) == Gap.SPACE
        && parts.get(3) == Gap.SPACE
        && parts.last() instanceof Single right) {
      if (parts.get(2) instanceof Word word && !ARROWS.contains(word.text())) {
        return Series.infix(left.phrase(), Doc.text(word.text()), right.phrase());
      } else if (parts.get(2) instanceof Single operator && isTerminal(operator.phrase())) {
        return Series.infix(left.phrase(), operator.phrase().open(), right.phrase());
      }
    }
    return null;
  }

  /** {@code $operator($operands)} reads better as {@code a + b} than as {@code +(a, b)}. */
  private @Nullable Phrase applied(List<Part> parts) {
    if (parts.head() instanceof Single head
        && head.phrase().shape() == Shape.CONSTANT
        && isSymbol(head.phrase().open().text)
        && parts.last() instanceof Nested brackets
        && brackets.open() == '(') {
      List<Part> inside = brackets.parts();
      Doc operator = head.phrase().open();
      if (only(inside) instanceof Several several && several.items().size() == 2) {
        return Series.infix(several.items().head(), operator, several.items().last());
      } else if (only(inside) instanceof Several several && several.items().size() == 1) {
        return words(List.of(new Word(operator.text), new Single(several.items().head())));
      }
    }
    return null;
  }

  /** Any other clause. If it has no block, it may break before a word between two operands. */
  private Phrase words(List<Part> parts) {
    int blocks = parts.count(Composer::isBraces);
    Doc settled = null;
    ArrayList<Doc> run = new ArrayList<>();
    Doc continuation = Doc.NOTHING;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      boolean isLast = i == parts.size() - 1;
      if (blocks == 0 && mayBreakAt(parts, i)) {
        settled = extended(settled, run).grouped();
        run.clear();
        run.add(Doc.SPACE_OR_LINE);
      } else if (isLast && settled != null && part instanceof Single last && repeats(last)) {
        continuation = last.phrase().open();
      } else if (isField(part)) {
        run.add(field(part).atLeast(needed(parts, i)).doc());
      } else if (part instanceof Nested nested && nested.open() == '{') {
        // This is what turns "else { if ... }" into "else if ...".
        run.add(
            isLast && blocks > 1 && only(nested.parts()) instanceof Single last && repeats(last)
                ? last.phrase().open()
                : block(nested).open());
      } else if (part instanceof Nested nested) {
        List<Phrase> items = clauses(nested.parts(), Gap.COMMA);
        run.add(Series.bracketed(nested.open(), items, blocks > 0));
      } else {
        run.add(
            Doc.text(
                part instanceof Word word
                    ? word.text()
                    : part == Gap.SPACE ? " " : part == Gap.COMMA ? "," : ";"));
      }
    }
    Shape shape =
        blocks == 0
            ? (text(parts.last()).endsWith(":") ? Shape.LABEL : Shape.PLAIN)
            : template.defines
                ? Shape.DEFINITION
                : blocks == 1 && isBraces(parts.last()) ? Shape.HEADED : Shape.BRANCHING;
    return new Phrase(
        Doc.join(extended(settled, run), continuation),
        blocks > 0 ? Tightness.LOOSE : tightness(parts),
        shape,
        template);
  }

  private static Doc extended(@Nullable Doc settled, Iterable<Doc> run) {
    return settled == null ? Doc.join(run) : Doc.join(settled, Doc.join(run).indented(2));
  }

  private Phrase block(Nested braces) {
    boolean breaks = template.defines || braces.parts().contains(Gap.SEMICOLON);
    return lines(braces.parts()).inBraces(breaks);
  }

  /** Whether a field is of this same production, so that the two make one chain. */
  private boolean repeats(Single field) {
    return template.equals(field.phrase().source());
  }

  private static boolean mayBreakAt(List<Part> parts, int index) {
    return parts.get(index) == Gap.SPACE
        && isOperand(parts.get(index - 1))
        && parts.get(index + 1) instanceof Word word
        && !ARROWS.contains(word.text())
        && parts.drop(index).exists(Composer::isOperand);
  }

  /** How tight the field at {@code index} must be, to be read as one operand. */
  private static Tightness needed(List<Part> parts, int index) {
    Part before = index == 0 ? Gap.SPACE : parts.get(index - 1);
    boolean isLast = index == parts.size() - 1 || parts.get(index + 1) == Gap.SEMICOLON;
    Part after = isLast ? Gap.SPACE : parts.get(index + 1);
    if (text(before).endsWith("<") && text(after).startsWith(">")) {
      return Tightness.LOOSE;
    } else if (!(before instanceof Gap) || !(after instanceof Gap || text(after).equals(":"))) {
      return Tightness.CLOSED;
    } else if (!isLast) {
      return Tightness.OR;
    }
    String first = text(parts.head());
    boolean followsOperator = index == 2 && (PREFIX_WORDS.contains(first) || isSymbol(first));
    return followsOperator ? Tightness.CLOSED : Tightness.LOOSE;
  }

  private static Tightness tightness(List<Part> parts) {
    int gaps = parts.count(Gap.class::isInstance);
    boolean startsWithWord = parts.head() instanceof Word;
    if (gaps > 0) {
      // Such as "call f(x)".
      return gaps == 1 && startsWithWord && parts.last() instanceof Nested
          ? Tightness.PREFIX
          : Tightness.LOOSE;
    } else if (isOperand(parts.last())) {
      return startsWithWord ? Tightness.PREFIX : Tightness.LOOSE;
    }
    return isSymbol(text(parts.head())) ? Tightness.PREFIX : Tightness.CLOSED;
  }

  private static Phrase field(Part part) {
    return part instanceof Several several
        ? Series.separated(several.items(), several.separator())
        : ((Single) part).phrase();
  }

  /** The one part that is not a space, if there is just one. */
  private static @Nullable Part only(List<Part> parts) {
    List<Part> shown = parts.filter(part -> part != Gap.SPACE);
    return shown.size() == 1 ? shown.head() : null;
  }

  private static String text(Part part) {
    return part instanceof Word word ? word.text() : "";
  }

  private static boolean isSymbol(String text) {
    return !text.isEmpty() && !Character.isLetterOrDigit(text.charAt(0));
  }

  private static boolean isField(Part part) {
    return part instanceof Single || part instanceof Several;
  }

  private static boolean isOperand(Part part) {
    return part instanceof Single single && !isTerminal(single.phrase());
  }

  private static boolean isTerminal(Phrase phrase) {
    return phrase.shape() == Shape.TERMINAL || phrase.shape() == Shape.CONSTANT;
  }

  private static boolean isBraces(Part part) {
    return part instanceof Nested nested && nested.open() == '{';
  }
}
