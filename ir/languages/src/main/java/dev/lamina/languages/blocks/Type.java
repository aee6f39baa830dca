package dev.lamina.languages.blocks;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Name;

/** The type of a variable, spelt as in Bril: {@code int}, or {@code ptr<ptr<float>>}. */
@Bare
public record Type(Name spelling) {
  /** What a value is at run time, where all pointers are alike. */
  public enum Kind {
    INT,
    BOOL,
    FLOAT,
    CHAR,
    POINTER,
    UNKNOWN
  }

  public static final Type INT = of("int");
  public static final Type BOOL = of("bool");
  public static final Type FLOAT = of("float");
  public static final Type CHAR = of("char");

  /** Stands where a Bril program leaves a type out. */
  public static final Type UNKNOWN = of("_");

  private static final String POINTER = "ptr<";

  public static Type of(String spelling) {
    return new Type(Name.of(spelling));
  }

  public Type pointer() {
    return of(POINTER + this + ">");
  }

  /** What this points at, if it is a pointer; else {@link #UNKNOWN}. */
  public Type element() {
    String text = spelling.text();
    return kind() == Kind.POINTER
        ? of(text.substring(POINTER.length(), text.length() - 1))
        : UNKNOWN;
  }

  public Kind kind() {
    String text = spelling.text();
    return switch (text) {
      case "int" -> Kind.INT;
      case "bool" -> Kind.BOOL;
      case "float" -> Kind.FLOAT;
      case "char" -> Kind.CHAR;
      default -> text.startsWith(POINTER) && text.endsWith(">") ? Kind.POINTER : Kind.UNKNOWN;
    };
  }

  /** Whether this is one of the four plain types, or leads to one. */
  public boolean isKnown() {
    return spelling.number() == 0
        && (kind() == Kind.POINTER ? element().isKnown() : kind() != Kind.UNKNOWN);
  }

  /** Whether a value of this type may be copied, passed or stored as {@code wanted}. */
  public boolean fits(Type wanted) {
    return kind() == wanted.kind();
  }

  /**
   * Whether all of Bril's tools can read this value as a literal. Those that hold JSON's numbers as
   * doubles misread a large integer, and JSON has no infinity.
   */
  public boolean isPortable(long bits) {
    return switch (kind()) {
      case FLOAT -> Double.isFinite(Double.longBitsToDouble(bits));
      case CHAR -> bits >= ' ' && bits <= '~';
      default -> -(1L << 53) <= bits && bits <= 1L << 53;
    };
  }

  @Override
  public String toString() {
    return spelling.toString();
  }
}
