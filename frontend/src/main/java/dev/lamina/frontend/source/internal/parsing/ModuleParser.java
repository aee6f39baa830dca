package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.parsing.Parsed.Export;
import dev.lamina.frontend.source.internal.parsing.Parsed.Stmt;
import dev.lamina.frontend.source.internal.tokens.SourceTokens;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;

/** Parses the top level of a module: statements, with import and export directives among them. */
final class ModuleParser {
  private final SourceFile file;
  private final SourceTokens tokens;
  private final StatementParser statements;
  private final ArrayList<ParsedModule.Directive> imports = new ArrayList<>();
  private final ArrayList<Export> exports = new ArrayList<>();

  ModuleParser(UnparsedModule module, FunctionOrigins origins, Problems problems) {
    this.file = module.file();
    this.tokens = new SourceTokens(file, module.dialect().hasState(), problems);
    this.statements = new StatementParser(module, tokens, origins, problems);
  }

  ParsedModule module() {
    ArrayList<Stmt> body = new ArrayList<>();
    while (!tokens.atEnd()) {
      tokens.statement(this::item).forEach(body::add);
    }
    return new ParsedModule(
        file, List.ofAll(imports), List.ofAll(exports), List.ofAll(body), !tokens.hasSkipped());
  }

  private Option<Stmt> item() {
    if (tokens.accept("import")) {
      importDirective();
      return Option.none();
    }
    if (!statements.atAttributes()) {
      return tokens.accept("export") ? export(Attributes.NONE) : statements.statement();
    }
    Attributes attributes = statements.attributes();
    return tokens.accept("export")
        ? export(attributes)
        : Option.when(tokens.at("function"), () -> statements.function(attributes));
  }

  private void importDirective() {
    if (!tokens.at("{")) {
      throw tokens.error(
          "an import lists its names in braces", "write import { a, b as c } from \"module\";");
    }
    List<ParsedModule.Renaming> names = renamings();
    tokens.expect("from");
    Token module = tokens.expect(Token.Kind.STRING, "the name of a module in quotes");
    tokens.semicolon();
    imports.add(new ParsedModule.Directive(module.text(), module.position(), names));
  }

  private Option<Stmt> export(Attributes attributes) {
    Position name = tokens.peek(1).position();
    return switch (tokens.peek().spelling()) {
      case "function" -> exported(statements.function(attributes), name);
      case "const", "let", "var" -> exported(statements.declaration(), name);
      case "{" -> {
        exportList();
        yield Option.none();
      }
      case "type" ->
          throw tokens.error(
              "a type cannot be exported", "declare it in each module that needs it");
      default ->
          throw tokens.error(
              "expected '{', 'function' or 'const' after 'export'", "write export { a, b as c };");
    };
  }

  private Option<Stmt> exported(Stmt declaration, Position position) {
    Name name = TypeAnnotations.without(declaration).definedName().get();
    exports.add(Export.of(name, name.text()).at(position));
    return Option.some(declaration);
  }

  private void exportList() {
    List<ParsedModule.Renaming> names = renamings();
    if (tokens.at("from")) {
      throw tokens.error(
          "Source does not allow 'export ... from'", "import the names, then export them");
    }
    tokens.semicolon();
    names.forEach(
        name -> exports.add(Export.of(Name.of(name.original()), name.alias()).at(name.position())));
  }

  private List<ParsedModule.Renaming> renamings() {
    tokens.expect("{");
    ArrayList<ParsedModule.Renaming> names = new ArrayList<>();
    while (!tokens.accept("}")) {
      Token original = tokens.name();
      Token alias = tokens.accept("as") ? tokens.name() : original;
      names.add(new ParsedModule.Renaming(original.text(), alias.text(), tokens.since(original)));
      if (!tokens.accept(",") && !tokens.at("}")) {
        throw tokens.expected("',' or '}'");
      }
    }
    return List.ofAll(names);
  }
}
