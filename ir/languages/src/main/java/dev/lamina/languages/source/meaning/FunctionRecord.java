package dev.lamina.languages.source.meaning;

import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.RecordOperation;
import io.vavr.collection.List;

/** The value that a {@link RecordOperation} makes. */
final class FunctionRecord implements FunctionValue {
  private final FunctionValue looks;
  private final int tag;
  private final List<Object> fields;

  private FunctionRecord(FunctionValue looks, int tag, List<Object> fields) {
    this.looks = looks;
    this.tag = tag;
    this.fields = fields;
  }

  static Object apply(Frame frame, RecordOperation operation, List<Object> operands) {
    List<Object> fields =
        operands.head() instanceof FunctionRecord record && record.tag == operation.tag()
            ? record.fields
            : null;
    return switch (operation.kind()) {
      case MAKE ->
          new FunctionRecord((FunctionValue) operands.head(), operation.tag(), operands.tail());
      case IS -> fields != null;
      case FIELD -> {
        if (fields == null || operation.number() >= fields.size()) {
          throw frame.stuck("a function is used, unchecked, as a record with that field");
        }
        yield fields.get(operation.number());
      }
    };
  }

  @Override
  public Origin origin() {
    return looks.origin();
  }

  @Override
  public int arity() {
    return looks.arity();
  }

  @Override
  public List<Object> retained() {
    return fields;
  }

  /** Only a call with the wrong number of arguments means anything: it is the usual error. */
  @Override
  public Object call(Frame caller, Site site, List<Object> arguments) {
    if (arguments.size() == arity() || looks.isVariadic()) {
      throw caller.stuck("a record is called, but has no code");
    }
    return looks.call(caller, site, arguments);
  }
}
