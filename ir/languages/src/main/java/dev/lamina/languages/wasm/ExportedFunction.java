package dev.lamina.languages.wasm;

import dev.lamina.languages.wasm.internal.NumberText;
import io.vavr.collection.List;
import java.util.Locale;

/**
 * How a module describes an exported function to its host: one entry of the {@code strings} item
 * {@value #SECTION}. A module that has this item can be run with {@code --invoke}.
 *
 * @param position {@code file:line:column}, where a trap is reported; anything else if unknown
 */
public record ExportedFunction(
    String name, List<Type> parameters, List<Type> results, String position) {
  public static final String SECTION = "lamina.exports";

  /** The {@code strings} item with the arguments that {@code main} gets if a run names none. */
  public static final String ARGUMENTS = "lamina.arguments";

  /** How a value is read and printed. An {@code I} type prints signed and reads either way. */
  public enum Type {
    S32,
    U32,
    I32,
    S64,
    U64,
    I64,
    F32,
    F64,
    BOOL;

    public static Type of(ValueType type) {
      return valueOf(type.name());
    }

    /** The value with these bits, as {@code --invoke} prints it. */
    public String spell(long bits) {
      return NumberText.of(this, bits);
    }

    /** The bits that an argument of {@code --invoke} spells, or a usage error. */
    public long read(String word) {
      return NumberText.read(this, word);
    }

    public ValueType valueType() {
      return switch (this) {
        case S32, U32, I32, BOOL -> ValueType.I32;
        case S64, U64, I64 -> ValueType.I64;
        case F32 -> ValueType.F32;
        case F64 -> ValueType.F64;
      };
    }
  }

  /** Reads what {@link #entry} writes. The position may be left out. */
  public static ExportedFunction parse(String entry) {
    List<String> fields = List.of(entry.split("\t", 4)).padTo(4, "");
    return new ExportedFunction(
        fields.get(0), types(fields.get(1)), types(fields.get(2)), fields.get(3));
  }

  /** {@code NAME TAB PARAMETER,... TAB RESULT,... TAB POSITION}. */
  public String entry() {
    return String.join("\t", name, spelling(parameters), spelling(results), position);
  }

  private static String spelling(List<Type> types) {
    return types.mkString(",").toLowerCase(Locale.ROOT);
  }

  private static List<Type> types(String spelling) {
    return spelling.isEmpty()
        ? List.empty()
        : List.of(spelling.toUpperCase(Locale.ROOT).split(",", -1))
            .map(word -> word.equals("CHAR") ? Type.U32 : Type.valueOf(word));
  }
}
