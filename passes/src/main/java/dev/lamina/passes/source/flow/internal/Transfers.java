package dev.lamina.passes.source.flow.internal;

import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import dev.lamina.passes.source.flow.internal.Flow.Part;
import io.vavr.collection.List;

/** How values move through the built-in operations. Each method gives the flow of the result. */
public final class Transfers {
  private Transfers() {}

  public static Flow of(Primitive primitive, List<Flow> operands) {
    Flow value = new Flow();
    switch (primitive) {
      case PAIR -> value.startWith(operands.take(1)).part(Part.TAIL).merge(operands.last());
      case OPEN_PAIR -> value.startWith(operands);
      case SET_TAIL -> operands.head().part(Part.TAIL).merge(operands.last());
      case HEAD -> value.merge(operands.head().part(Part.HEAD));
      case TAIL -> value.merge(operands.head().part(Part.TAIL));
      case FILL -> operands.head().element().merge(operands.last());
      case CONTENTS -> value.merge(operands.head().element());
      case VARIADIC -> {
        value.part(Part.ARGUMENTS).merge(operands.last().part(Part.ARGUMENTS).part(Part.HEAD));
        value.part(Part.RESULT).merge(operands.last().part(Part.RESULT));
      }
      default -> {}
    }
    return value;
  }

  public static Flow of(Operation operation, List<Flow> operands) {
    Flow value = new Flow();
    switch (operation) {
      case MAKE_CELL -> value.element().merge(operands.head());
      case GET, ELEMENT, ELEMENT_WITHIN -> value.merge(operands.head().element());
      case SET -> value.merge(operands.head()).merge(operands.last().element());
      case REPLACE_HEAD -> operands.head().part(Part.HEAD).merge(operands.last());
      case REPLACE_TAIL -> operands.head().part(Part.TAIL).merge(operands.last());
      case SET_ELEMENT, SET_ELEMENT_WITHIN -> operands.head().element().merge(operands.last());
      case APPEND_ALL -> value.merge(operands.head()).element().merge(operands.last().element());
      case ARRAY_OF_LIST -> value.element().merge(operands.head().item());
      case SPREADER -> {
        Flow callee = new Flow();
        value
            .part(Part.ARGUMENTS)
            .startWith(List.of(callee, array(List.of(callee.part(Part.ARGUMENTS).item()))));
        value.part(Part.RESULT).merge(callee.part(Part.RESULT));
      }
      case IS_ARRAY, IS_INDEX, ARRAY_LENGTH -> {}
    }
    return value;
  }

  public static Flow array(List<Flow> items) {
    Flow value = new Flow();
    items.forEach(value.element()::merge);
    return value;
  }

  /** Whether a value of this type holds nothing, and so needs no flow. */
  public static boolean isScalar(Type type) {
    return List.of(Type.NUMBER, Type.BOOLEAN, Type.STRING, Type.NULL, Type.UNDEFINED)
        .contains(type);
  }
}
