package dev.lamina.frontend.bril;

import dev.lamina.frontend.bril.Written.Instruction;
import dev.lamina.frontend.bril.Written.Word;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;

/** Gives a tree the shape in which it is written, with a spelling of its own for each name. */
final class Speller implements Bril {
  private final boolean isText;
  private final HashMap<Name, Word> spellings = new HashMap<>();
  private final HashSet<String> taken = new HashSet<>();

  /** JSON allows any name, but the text only some. */
  Speller(boolean isText) {
    this.isText = isText;
  }

  Written program(Program p) {
    word(Routines.MAIN);
    return new Written(Position.NONE, p.arguments(), p.functions().map(this::function));
  }

  private Written.Function function(Function f) {
    return new Written.Function(
        word(f.name()),
        f.parameters().map(each -> new Written.Parameter(word(each.name()), each.type())),
        f.result(),
        f.instrs().flatMap(this::lines),
        Position.NONE);
  }

  private List<Written.Line> lines(Instr instr) {
    if (instr instanceof Label label) {
      return List.of(new Written.Label(word(label.name())));
    } else if (instr instanceof Assign a
        && a.value() instanceof Real real
        && Double.isNaN(real.value())) {
      Variable self = Variable.of(a.target());
      return List.of(Real.of(0), Op.of(Operator.FDIV, List.of(self, self)))
          .flatMap(v -> lines(a.withValue(v)));
    } else if (instr instanceof Assign a) {
      return List.of(value(Option.some(a.target()), a.type(), a.value()));
    } else if (instr instanceof Perform perform) {
      return List.of(value(Option.none(), Type.UNKNOWN, perform.value()));
    } else if (instr instanceof GetShadow get) {
      return List.of(
          line(
              Option.some(get.variable()),
              get.type(),
              "get",
              List.empty(),
              List.empty(),
              List.empty(),
              Option.none()));
    } else if (instr instanceof SetShadow set) {
      return List.of(effect("set", set.used().prepend(set.variable()), List.empty()));
    } else if (instr instanceof Go go) {
      String op = go.exit() instanceof Jump ? "jmp" : go.exit() instanceof Branch ? "br" : "ret";
      return List.of(effect(op, go.used(), go.exit().targets()));
    }
    return List.of(effect("nop", List.empty(), List.empty()));
  }

  private Instruction value(Option<Name> dest, Type type, Value value) {
    Option<Object> literal = literal(value);
    String op =
        value instanceof Op each
            ? each.operator().toString()
            : value instanceof Call
                ? "call"
                : value instanceof Variable ? "id" : literal.isDefined() ? "const" : "undef";
    List<Name> funcs = value instanceof Call call ? List.of(call.function()) : List.empty();
    // The type of a constant says whether its number is a float.
    boolean isMisleading = literal.isDefined() && type.equals(Type.FLOAT);
    Type written = value instanceof Real ? Type.FLOAT : isMisleading ? Type.UNKNOWN : type;
    return line(dest, written, op, value.used(), funcs, List.empty(), literal);
  }

  private static Option<Object> literal(Value value) {
    if (value instanceof Real real) {
      return Option.some(real.value());
    } else if (value instanceof Bool truth) {
      return Option.some(truth.value());
    }
    return value
        .bits()
        .map(
            bits ->
                value instanceof Char c ? Character.toString(c.code()) : BigInteger.valueOf(bits));
  }

  private Instruction effect(String op, List<Name> args, List<Name> labels) {
    return line(Option.none(), Type.UNKNOWN, op, args, List.empty(), labels, Option.none());
  }

  private Instruction line(
      Option<Name> dest,
      Type type,
      String op,
      List<Name> args,
      List<Name> funcs,
      List<Name> labels,
      Option<Object> literal) {
    return new Instruction(
        dest.map(this::word),
        type,
        Word.of(op),
        args.map(this::word),
        funcs.map(this::word),
        labels.map(this::word),
        literal,
        Position.NONE);
  }

  private Word word(Name name) {
    return spellings.computeIfAbsent(
        name,
        unused -> {
          String text = name.toString();
          String stem =
              isText
                  ? text.replaceAll("[^A-Za-z0-9_%.]", "_").replaceFirst("^(?![A-Za-z_%])", "_")
                  : text;
          String spelling = stem;
          for (int n = taken.size(); !taken.add(spelling); n++) {
            spelling = stem + "_" + n;
          }
          return Word.of(spelling);
        });
  }
}
