package dev.lamina.frontend.source.internal.types;

import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.ListOf;
import dev.lamina.frontend.source.internal.types.StaticType.Literal;
import dev.lamina.frontend.source.internal.types.StaticType.PairOf;
import dev.lamina.frontend.source.internal.types.StaticType.Reference;
import dev.lamina.frontend.source.internal.types.StaticType.Union;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.wasm.ExportedFunction;
import io.vavr.collection.List;

/** Writes a type for a message, and stops where the message would cut it off. */
public final class TypeText {
  private final StringBuilder text = new StringBuilder();

  private TypeText() {}

  public static String quote(StaticType type) {
    TypeText writer = new TypeText();
    writer.write(type, false);
    return Problems.quote(writer.text.toString());
  }

  private void write(StaticType type, boolean isInUnion) {
    if (type instanceof Literal literal) {
      text.append(spell(literal.value()));
    } else if (type instanceof Arrow arrow) {
      write(isInUnion ? "((" : "(", arrow.parameters(), ", ", ") => ");
      write("", List.of(arrow.result()), "", isInUnion ? ")" : "");
    } else if (type instanceof PairOf pair) {
      write("Pair<", List.of(pair.head(), pair.tail()), ", ", ">");
    } else if (type instanceof ListOf list) {
      write("List<", List.of(list.element()), "", ">");
    } else if (type instanceof Union union) {
      write("", union.members(), " | ", "");
    } else if (type instanceof Reference reference) {
      text.append(reference.name());
      if (!reference.arguments().isEmpty()) {
        write("<", reference.arguments(), ", ", ">");
      }
    } else {
      text.append(type);
    }
  }

  private void write(String opener, List<StaticType> types, String separator, String closer) {
    text.append(opener);
    String before = "";
    for (StaticType type : types) {
      if (text.length() > Problems.LONGEST_QUOTE) {
        return;
      }
      text.append(before);
      write(type, separator.contains("|"));
      before = separator;
    }
    text.append(closer);
  }

  private static String spell(Object literal) {
    if (literal instanceof Double number) {
      return ExportedFunction.Type.F64.spell(Double.doubleToLongBits(number));
    }
    return literal instanceof String string ? '"' + string + '"' : literal.toString();
  }
}
