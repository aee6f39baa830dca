package dev.lamina.frontend.bril;

import dev.lamina.frontend.bril.Written.Instruction;
import dev.lamina.frontend.bril.Written.Word;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Arguments;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks what is written, and builds its tree. Types and variables are left to the run, as in the
 * reference interpreter. That never sees what it cannot reach, so a mistake there is a warning.
 */
final class TreeBuilder implements Bril {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.+)\\.([1-9]\\d{0,7})");
  private static final Map<String, Operator> OPERATORS =
      List.of(Operator.values()).toMap(Operator::toString, each -> each);
  private static final List<String> OTHER_OPERATIONS =
      List.of("const", "id", "call", "jmp", "br", "ret", "nop", "set", "get", "undef");

  private final Problems problems;
  private final Map<String, Written.Function> functions;

  private TreeBuilder(Problems problems, Written program) {
    this.problems = problems;
    this.functions = program.functions().reverse().toMap(each -> each.name().text(), each -> each);
  }

  static Program build(Written program, Problems problems) {
    TreeBuilder builder = new TreeBuilder(problems, program);
    List<Function> functions = program.functions().map(builder::function);
    return Program.of(builder.arguments(program), functions).at(program.position());
  }

  private List<String> arguments(Written program) {
    Written.Function main =
        functions
            .get("main")
            .getOrElseThrow(
                () ->
                    new CompileException(
                        program.position().file().span(0, 0), "there is no function @main"));
    List<Type> types = main.parameters().map(Written.Parameter::type);
    Arguments.misfit(List.empty(), types)
        .forEach(problem -> problems.report(main.name().position(), problem));
    for (String problem : Arguments.misfit(program.arguments(), types)) {
      problems.warn(
          new Diagnostic(main.name().position(), "the ARGS comment is ignored: " + problem));
      return List.empty();
    }
    return program.arguments();
  }

  private Function function(Written.Function f) {
    if (!functions.get(f.name().text()).get().name().equals(f.name())) {
      problems.report(
          f.name().position(), "there are two functions called " + Problems.quote(f.name().text()));
    }
    HashSet<String> seen = new HashSet<>();
    for (Word repeated :
        f.parameters().map(Written.Parameter::name).reject(each -> seen.add(each.text()))) {
      problems.report(
          repeated.position(),
          "there are two parameters called " + Problems.quote(repeated.text()));
    }
    List<Parameter> parameters =
        f.parameters()
            .map(each -> Parameter.of(name(each.name()), each.type()).at(each.name().position()));
    return Function.of(name(f.name()), parameters, f.result(), instrs(f.lines())).at(f.position());
  }

  private List<Instr> instrs(List<Written.Line> lines) {
    HashSet<String> labels = new HashSet<>();
    HashSet<String> mentioned = new HashSet<>();
    for (Written.Line line : lines) {
      if (line instanceof Instruction instruction) {
        instruction.labels().forEach(label -> mentioned.add(label.text()));
      } else {
        labels.add(((Written.Label) line).name().text());
      }
    }
    HashSet<String> placed = new HashSet<>();
    ArrayList<Instr> instrs = new ArrayList<>();
    boolean isReachable = true;
    for (Written.Line line : lines) {
      if (line instanceof Written.Label label && placed.add(label.name().text())) {
        instrs.add(Label.of(name(label.name())).at(label.name().position()));
        isReachable |= mentioned.contains(label.name().text());
      } else if (line instanceof Written.Label label) {
        problems.warn(
            new Diagnostic(
                label.name().position(), "this label is a repeat, so jumps go to the first"));
      } else {
        Instruction instruction = (Instruction) line;
        try {
          instrs.add(instr(instruction, labels).at(instruction.position()));
        } catch (CompileException mistake) {
          mistake.diagnostics().forEach(isReachable ? problems::report : problems::warn);
        }
        isReachable &= !List.of("jmp", "br", "ret").contains(instruction.op().text());
      }
    }
    return List.ofAll(instrs);
  }

  private Instr instr(Instruction i, java.util.Set<String> labels) {
    return switch (i.op().text()) {
      case "jmp" -> Go.of(Jump.of(label(taking(i, 0), 0, labels)));
      case "br" ->
          Go.of(Branch.of(operand(taking(i, 1)), label(i, 0, labels), label(i, 1, labels)));
      case "ret" -> Go.of(Return.of(Option.when(!i.args().isEmpty(), () -> operand(taking(i, 1)))));
      case "nop" -> Nop.of();
      case "set" -> SetShadow.of(name(taking(i, 2).args().head()), variable(i.args().last()));
      case "get" -> GetShadow.of(name(dest(taking(i, 0))), i.type());
      default -> {
        Value value = value(i);
        boolean gives = !(value instanceof Op op) || op.operator().hasResult();
        yield i.dest().isDefined() && gives
            ? Assign.of(name(dest(i)), i.type(), value)
            : Perform.of(value);
      }
    };
  }

  private Value value(Instruction i) {
    Word op = i.op();
    return switch (op.text()) {
      case "const" -> literal(i);
      case "id" -> operand(taking(i, 1));
      case "undef" -> Undef.of();
      case "call" -> call(i);
      case "phi" -> throw Written.unsupported(op.position(), "'phi'", "older SSA");
      case "speculate", "commit", "guard" ->
          throw Written.unsupported(op.position(), Problems.quote(op.text()), "speculation");
      case "getmbr", "isnull" ->
          throw Written.unsupported(op.position(), Problems.quote(op.text()), "struct");
      default -> {
        Operator operator =
            OPERATORS
                .get(op.text())
                .getOrElseThrow(
                    () ->
                        Problems.unknown(
                            op.position(),
                            "operation",
                            op.text(),
                            OTHER_OPERATIONS.appendAll(OPERATORS.keySet())));
        int count = operator.takes(i.args().size()) ? i.args().size() : operator.operands(0).size();
        yield Op.of(operator, taking(i, count).args().map(TreeBuilder::variable));
      }
    };
  }

  private Value call(Instruction i) {
    Word name =
        i.funcs()
            .headOption()
            .getOrElseThrow(
                () -> new CompileException(i.position(), "call needs a function, such as @f"));
    Written.Function callee =
        functions
            .get(name.text())
            .getOrElseThrow(
                () ->
                    Problems.unknown(name.position(), "function", name.text(), functions.keySet()));
    return Call.of(
        name(name), taking(i, callee.parameters().size()).args().map(TreeBuilder::variable));
  }

  /** The type decides only whether a number is a float. */
  private Value literal(Instruction i) {
    Object literal = i.literal().get();
    if (literal instanceof Boolean truth) {
      return Bool.of(truth);
    } else if (literal instanceof Number number && i.type().equals(Type.FLOAT)) {
      return Real.of(number.doubleValue());
    } else if (literal instanceof Number number && Double.isFinite(number.doubleValue())) {
      BigDecimal exact =
          number instanceof BigInteger whole
              ? new BigDecimal(whole)
              : new BigDecimal(number.doubleValue());
      long value = exact.setScale(0, RoundingMode.FLOOR).longValue();
      if (exact.compareTo(BigDecimal.valueOf(value)) != 0) {
        problems.warn(
            new Diagnostic(i.position(), "this is no 64-bit integer, and is read as " + value));
      }
      return Int.of(value);
    } else if (literal instanceof String text
        && text.codePoints().count() == 1
        && Operator.isCharacter(text.codePointAt(0))) {
      return Char.of(text.codePointAt(0));
    }
    throw new CompileException(
        i.position(), "a constant is a number, true, false or one character");
  }

  private static Instruction taking(Instruction i, int count) {
    if (i.args().size() != count) {
      String what =
          i.op().text()
              + i.funcs().take(1).map(each -> " " + Problems.quote(each.text())).mkString();
      throw new CompileException(
          i.position(),
          what
              + " takes "
              + count
              + (count == 1 ? " argument" : " arguments")
              + ", but has "
              + i.args().size());
    }
    return i;
  }

  private static Word dest(Instruction i) {
    return i.dest()
        .getOrElseThrow(
            () ->
                new CompileException(i.position(), i.op().text() + " needs a variable to assign"));
  }

  private static Name label(Instruction i, int index, java.util.Set<String> labels) {
    if (index >= i.labels().size()) {
      throw new CompileException(
          i.position(), i.op().text() + " lacks a label; one is written like .done");
    }
    Word label = i.labels().get(index);
    if (!labels.contains(label.text())) {
      throw Problems.unknown(label.position(), "label", label.text(), labels);
    }
    return name(label);
  }

  private static Variable operand(Instruction i) {
    return variable(i.args().head());
  }

  private static Variable variable(Word word) {
    return Variable.of(name(word)).at(word.position());
  }

  /** {@code x.1} is read as the name that prints so, which no fresh name can then equal. */
  private static Name name(Word word) {
    Matcher numbered = NUMBERED.matcher(word.text());
    return numbered.matches()
        ? new Name(numbered.group(1), Integer.parseInt(numbered.group(2)))
        : Name.of(word.text());
  }
}
