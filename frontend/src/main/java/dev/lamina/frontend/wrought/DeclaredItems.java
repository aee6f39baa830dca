package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Struct;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** What the top level declares. Functions, globals and structs each have names of their own. */
final class DeclaredItems {
  static final int PAGE_BITS = 16;

  private static final long LARGEST_STRUCT = Integer.MAX_VALUE;

  /** The most parameters, or results, that engines allow a function. */
  private static final int MOST_SCALARS = 1_000;

  /** The type of a function. */
  record Signature(List<Type> parameters, List<Type> results) {
    Term result() {
      if (results.size() > 1) {
        return new Term.Several(results.map(Term::of));
      }
      return results.isEmpty() ? Term.Valueless.UNIT : Term.of(results.head());
    }
  }

  private final Map<String, Syntax.Struct> declared;
  private final List<Struct> structs;
  private final Layouts layouts;
  private final Option<Syntax.Memory> memory;
  private Set<Name> laidOut = HashSet.empty();

  /** A function has no signature here if that has an error. */
  private Map<String, Option<Signature>> functions = HashMap.empty();

  /** Throws if a struct has an error, since the rest cannot be checked without their layouts. */
  DeclaredItems(List<Syntax.Struct> structs, List<Syntax.Memory> memories, Problems problems) {
    for (Syntax.Memory extra : memories.drop(1)) {
      problems.run(
          () -> {
            throw new CompileException(
                extra.name().position(), "a program can have only one memory");
          });
    }
    problems.run(() -> requireDistinct("a struct", structs.map(Syntax.Struct::name)));
    this.memory = memories.headOption();
    this.declared = structs.toMap(struct -> struct.name().text(), struct -> struct);
    this.structs = structs.flatMap(struct -> problems.attempt(() -> struct(struct)));
    problems.throwIfAny();
    this.layouts = new Layouts(this.structs);
    structs.forEach(struct -> layOut(struct, HashSet.empty()));
  }

  static void requireDistinct(String kind, List<Token> names) {
    Set<String> seen = HashSet.empty();
    for (Token name : names) {
      if (seen.contains(name.text())) {
        throw CommonErrors.duplicate(kind, name);
      }
      seen = seen.add(name.text());
    }
  }

  private Struct struct(Syntax.Struct struct) {
    if (struct.fields().isEmpty()) {
      throw new CompileException(struct.name().position(), "a struct needs at least one field");
    }
    requireDistinct("a field", struct.fields().map(Syntax.Binding::name));
    return new Struct(
        struct.name().name(),
        struct
            .fields()
            .map(field -> new Variable(field.name().name(), memoryType(field.annotation()))));
  }

  /**
   * Checks the structs within {@code struct} first, so that its size exists and cannot overflow.
   */
  private void layOut(Syntax.Struct struct, Set<Name> enclosing) {
    Name name = struct.name().name();
    if (laidOut.contains(name)) {
      return;
    }
    Set<Name> path = enclosing.add(name);
    for (Syntax.Binding field : struct.fields()) {
      Type type = field.annotation().type();
      if (type.isStruct() && path.contains(type.base())) {
        throw CommonErrors.withHint(
            field.annotation().position(),
            "the struct '" + type + "' holds itself",
            "hold a " + type.pointer(0));
      } else if (type.isStruct()) {
        layOut(declared.get(type.base().text()).get(), path);
      }
    }
    if (layouts.size(Type.named(name.text())) > LARGEST_STRUCT) {
      throw new CompileException(struct.name().position(), "a struct must be smaller than 2 GiB");
    }
    laidOut = laidOut.add(name);
  }

  Layouts layouts() {
    return layouts;
  }

  List<Struct> structs() {
    return structs;
  }

  Type fieldType(Type owner, Token field) {
    Map<Name, Layouts.Member> known = layouts.members(owner);
    return known
        .get(field.name())
        .getOrElseThrow(
            () ->
                CommonErrors.unknown(
                    field.position(), "field", field.text(), known.keySet().map(Name::text)))
        .type();
  }

  /** A type that memory can hold. */
  Type memoryType(Syntax.Annotation annotation) {
    String base = annotation.type().base().text();
    if (Scalar.named(base).isEmpty() && !declared.containsKey(base)) {
      Set<String> known = declared.keySet().addAll(List.of(Scalar.values()).map(Scalar::toString));
      throw CommonErrors.unknown(annotation.position(), "type", base, known);
    }
    return annotation.type();
  }

  /** A type that a variable can hold. */
  Type valueType(Syntax.Annotation annotation) {
    Type type = memoryType(annotation);
    requireFewScalars(annotation.position(), type);
    if (type.isNarrow()) {
      throw CommonErrors.withHint(
          annotation.position(), type + " exists only in memory", "use " + type.scalar().widened());
    }
    return type;
  }

  void requireFewScalars(Position use, Type type) {
    if (layouts.width(type) > MOST_SCALARS) {
      throw CommonErrors.withHint(
          use,
          type + " has more than " + MOST_SCALARS + " scalars, too many for a value",
          "use a " + type.pointer(0));
    }
  }

  void declareFunction(
      Token name, List<Syntax.Annotation> parameters, List<Syntax.Annotation> results) {
    boolean isDuplicate = functions.containsKey(name.text());
    functions = functions.put(name.text(), Option.none());
    if (isDuplicate) {
      throw CommonErrors.duplicate("a function", name);
    }
    Signature signature =
        new Signature(types(name, "parameters", parameters), types(name, "results", results));
    functions = functions.put(name.text(), Option.some(signature));
  }

  private List<Type> types(Token function, String role, List<Syntax.Annotation> annotations) {
    List<Type> types = annotations.map(this::valueType);
    if (types.map(layouts::width).sum().longValue() > MOST_SCALARS) {
      throw new CompileException(
          function.position(),
          "the " + role + " of a function can have at most " + MOST_SCALARS + " scalars");
    }
    return types;
  }

  Map<String, Option<Signature>> functions() {
    return functions;
  }

  Signature signature(Token function) {
    return functions
        .get(function.text())
        .getOrElseThrow(
            () ->
                CommonErrors.unknown(
                    function.position(), "function", function.text(), functions.keySet()))
        .getOrElseThrow(Problems::alreadyReported);
  }

  /** The size that the memory starts with. */
  long memoryBytes() {
    return (long) memory.get().limits().initial() << PAGE_BITS;
  }

  /** The memory goes by its own name, and by {@code memory}. */
  void requireMemory(Token name) {
    requireMemory(name.position());
    String own = memory.get().name().text();
    if (!name.text().equals(own) && !name.text().equals("memory")) {
      throw CommonErrors.withHint(
          name.position(), "'" + name.text() + "' is not a memory", "the memory is '" + own + "'");
    }
  }

  void requireMemory(Position use) {
    if (memory.isEmpty()) {
      throw CommonErrors.withHint(
          use, "this needs a memory, but the program has none", "declare one: memory memory[1];");
    }
  }
}
