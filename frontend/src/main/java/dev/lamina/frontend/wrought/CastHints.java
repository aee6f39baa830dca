package dev.lamina.frontend.wrought;

import dev.lamina.ir.Position;
import dev.lamina.languages.wrought.Scalar;
import io.vavr.control.Option;

/** What to do about an expression of the wrong type. Where a cast loses something, they say. */
final class CastHints {
  private static final int LONGEST_QUOTATION = 40;

  private CastHints() {}

  /** For {@code found} where the type {@code wanted} is needed. */
  static Option<String> fitting(Checked found, Term wanted) {
    Term type = found.type();
    boolean wantsBool = scalar(wanted).contains(Scalar.BOOL);
    if (wanted == Term.Valueless.UNIT) {
      return Option.some(
          "a ';' after it drops the value; a function that gives one declares '-> TYPE', and an if that does needs an else");
    } else if (type == Term.Valueless.UNIT) {
      return Option.some(
          "a block gives the value of its last expression, if no ';' follows it; an if needs an else");
    } else if (type instanceof Term.Pointer pointer) {
      return wantsBool && found.field().isEmpty()
          ? Option.some("compare it with the address 0: " + quoted(found.position()) + " != 0")
          : reading(found)
              .filter(
                  unused ->
                      !(wanted instanceof Term.Pointer)
                          || Term.of(pointer.type().element()).equals(wanted));
    } else if (!(type instanceof Term.Choice) || !(wanted instanceof Term.Choice)) {
      return Option.none();
    } else if (wantsBool) {
      return Option.some(
          text(found.position()).startsWith("!")
              ? "on an integer, '!' complements the bits; compare with zero instead: x == 0"
              : "compare it with zero: (" + quoted(found.position()) + ") != 0");
    } else if (scalar(type).contains(Scalar.BOOL)) {
      return Option.some(
          before(found.position()).matches("(?s).*[&|^]")
              ? "a comparison binds tighter than '&', '|' and '^'; write (x & 1) == 0"
              : "'as s32' makes a bool 0 or 1");
    }
    return scalar(type).flatMap(from -> scalar(wanted).map(to -> cast(from, to)));
  }

  /** For {@code found} where something else, described as {@code wanted}, is needed. */
  static Option<String> replacing(Checked found, String wanted) {
    if (wanted.equals("a pointer") && before(found.position()).endsWith("**")) {
      return Option.some("Wrought has no '**'; multiply, or import pow from math");
    } else if (wanted.startsWith("a pointer to a struct") && found.field().isDefined()) {
      return Option.some(
          "a field through a pointer is read with '*': (*%s).field"
              .formatted(quoted(found.position())));
    } else if (found.field().isEmpty() && before(found.position()).matches("(?s).*(\\+|[=!]=)")) {
      return reading(found).map(hint -> hint + "; in p + n and p == 0 the pointer comes first");
    }
    return reading(found);
  }

  /** How to get at what a pointer points to. */
  static Option<String> reading(Checked pointer) {
    return pointer
        .field()
        .map(CastHints::quoted)
        .map(
            field ->
                "through a pointer, %s is the field's address; write *%s for its value"
                    .formatted(field, field))
        .orElse(
            Option.when(
                pointer.type() instanceof Term.Pointer,
                "'*' reads through a pointer, and 'as u32' gives its address"));
  }

  private static String cast(Scalar from, Scalar to) {
    String advice = "nothing is converted implicitly; 'as " + to + "' does it";
    if (from.isFloat() && !to.isFloat()) {
      return advice + ", but drops the fraction";
    } else if (from.access().bytes() > to.access().bytes()
        || (to.isFloat() && from.access().bytes() == to.access().bytes())) {
      return advice + (to.isFloat() ? ", but may round" : ", but keeps only the low 32 bits");
    }
    boolean widens =
        from.access().bytes() < to.access().bytes() && (from == Scalar.U32 || to != Scalar.U64);
    return widens ? advice : advice + " for a value that " + to + " can hold";
  }

  private static Option<Scalar> scalar(Term type) {
    return type instanceof Term.Choice choice ? choice.settled() : Option.none();
  }

  private static String text(Position position) {
    return position.file().text().substring(position.start(), position.end());
  }

  private static String quoted(Position position) {
    String text = text(position);
    return text.length() <= LONGEST_QUOTATION && text.matches("[ -~]*") ? text : "...";
  }

  /** The end of the text before {@code position}. */
  private static String before(Position position) {
    int start = position.start();
    return position
        .file()
        .text()
        .substring(Math.max(0, start - LONGEST_QUOTATION), start)
        .stripTrailing();
  }
}
