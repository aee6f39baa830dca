import io.vavr.collection.List;

public enum Op {
  ADD("+", Ty.INT, Ty.INT, Ty.INT),
  SUB("-", Ty.INT, Ty.INT, Ty.INT),
  MUL("*", Ty.INT, Ty.INT, Ty.INT),
  LT("<", Ty.BOOL, Ty.INT, Ty.INT),
  EQ("eq?", Ty.BOOL, Ty.INT, Ty.INT),
  NOT("not", Ty.BOOL, Ty.BOOL);

  public final String text;
  public final Ty result;
  public final List<Ty> operands;

  Op(String text, Ty result, Ty... operands) {
    this.text = text;
    this.result = result;
    this.operands = List.of(operands);
  }

  public long on(List<Long> v) {
    return switch (this) {
      case ADD -> v.get(0) + v.get(1);
      case SUB -> v.get(0) - v.get(1);
      case MUL -> v.get(0) * v.get(1);
      case LT -> v.get(0) < v.get(1) ? 1 : 0;
      case EQ -> v.get(0).equals(v.get(1)) ? 1 : 0;
      case NOT -> 1 - v.get(0);
    };
  }
}
