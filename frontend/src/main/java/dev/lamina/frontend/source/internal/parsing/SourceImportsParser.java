package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.parsing.Parsed.Block;
import dev.lamina.frontend.source.internal.parsing.Parsed.DirectFunction;
import dev.lamina.frontend.source.internal.parsing.Parsed.Export;
import dev.lamina.frontend.source.internal.parsing.Parsed.Foreign;
import dev.lamina.frontend.source.internal.parsing.Parsed.Return;
import dev.lamina.frontend.source.internal.parsing.Parsed.Stmt;
import dev.lamina.frontend.source.internal.parsing.Parsed.Variable;
import dev.lamina.frontend.source.internal.tokens.NameSyntax;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Origin.Blame;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a Source Imports module: each line becomes a direct function that calls the host. */
final class SourceImportsParser {
  private static final String HEADER = "@SourceImports";
  private static final String RUNTIME_NAMESPACE = "lamina";
  private static final Pattern LINE = Pattern.compile("[^\r\n]+");
  private static final Pattern FIELD = Pattern.compile("[^\\s\\h]+");
  private static final int FIELDS_BEFORE_PARAMETERS = 4;
  private static final int LETTERS = 26;

  private record Field(String text, Position position) {}

  private final UnparsedModule module;
  private final SourceFile file;
  private final FunctionOrigins origins;
  private final Problems problems;

  SourceImportsParser(UnparsedModule module, FunctionOrigins origins, Problems problems) {
    this.module = module;
    this.file = module.file();
    this.origins = origins;
    this.problems = problems;
  }

  /** Whether {@code file} is meant as such a module, even if its first line is not quite right. */
  static boolean recognizes(SourceFile file) {
    return file.text().substring(file.start()).stripLeading().startsWith(HEADER)
        || file.name().toLowerCase(Locale.ROOT).endsWith(".ffi");
  }

  ParsedModule module() {
    List<MatchResult> lines =
        List.ofAll(LINE.matcher(file.text()).region(file.start(), file.text().length()).results());
    if (lines.isEmpty()
        || lines.head().start() > file.start()
        || !lines.head().group().equals(HEADER)) {
      problems.report(
          file.span(0, 0), "the first line of a Source Imports module must be exactly " + HEADER);
    } else if (module.isMain()) {
      problems.report(
          file.span(0, 0), "a Source Imports module is not a program", "import it from one");
    }
    List<List<Field>> declarations =
        lines.drop(1).map(this::fields).filter(fields -> !fields.isEmpty());
    List<DirectFunction> functions = declarations.flatMap(this::function);
    List<Export> exports =
        functions.map(
            function -> Export.of(function.name(), function.name().text()).at(function.position()));
    boolean isWhole = functions.size() == declarations.size();
    return new ParsedModule(file, List.empty(), exports, List.narrow(functions), isWhole);
  }

  private List<Field> fields(MatchResult line) {
    return List.ofAll(FIELD.matcher(line.group()).results())
        .map(
            field ->
                new Field(
                    field.group(),
                    file.span(line.start() + field.start(), line.start() + field.end())));
  }

  private Option<DirectFunction> function(List<Field> fields) {
    Position line = fields.head().position().through(fields.last().position());
    if (fields.size() < FIELDS_BEFORE_PARAMETERS) {
      problems.report(
          line,
          "this foreign import is incomplete",
          "write NAME NAMESPACE ENTITY RETURN-TYPE PARAMETER-TYPE...");
      return Option.none();
    }
    String name = exportedName(fields.get(0));
    List<Type> types =
        fields
            .drop(FIELDS_BEFORE_PARAMETERS)
            .map(field -> type(field, "a host function's parameter"));
    Type result = type(fields.get(3), "a host function's result", Type.UNDEFINED);
    HostFunction host =
        new HostFunction(namespace(fields.get(1)), word(fields.get(2)), types, result);
    List<Parameter> parameters =
        types.zipWithIndex((type, index) -> new Parameter(parameterName(index), type));
    List<Name> names = parameters.map(Parameter::name);
    Stmt body = Block.of(Return.of(Foreign.of(host, names.map(Variable::of))));
    Origin origin = origins.hidden(name, names.mkString(", "), Blame.CALLER);
    return Option.some(DirectFunction.of(Name.of(name), origin, parameters, false, body).at(line));
  }

  private static Name parameterName(int index) {
    return Name.of(index < LETTERS ? Character.toString('a' + index) : "a" + index);
  }

  private String exportedName(Field field) {
    if (NameSyntax.isRestricted(field.text())) {
      problems.report(field.position(), Problems.quote(field.text()) + " is a restricted word");
    }
    return word(field);
  }

  private String namespace(Field field) {
    if (field.text().equals(RUNTIME_NAMESPACE) && !module.isBundled()) {
      problems.report(
          field.position(),
          "the namespace '" + RUNTIME_NAMESPACE + "' is reserved for the runtime");
    }
    return word(field);
  }

  private String word(Field field) {
    if (!NameSyntax.isWord(field.text())) {
      problems.report(field.position(), Problems.quote(field.text()) + " is not a name");
    }
    return field.text();
  }

  private Type type(Field field, String role, Type... alsoAllowed) {
    List<Type> allowed = List.of(alsoAllowed).append(Type.NUMBER).append(Type.STRING);
    return ConstraintTypes.read(
        field.text(),
        module.isBundled() ? allowed.append(Type.ANY) : allowed,
        role,
        field.position(),
        problems);
  }
}
