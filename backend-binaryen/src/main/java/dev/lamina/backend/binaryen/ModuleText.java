package dev.lamina.backend.binaryen;

import dev.lamina.backend.binaryen.Binary.Section;
import dev.lamina.ir.Name;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes a binary in the standard text format. Binaryen's own text is that of its IR, which has
 * tuples and other things that no other tool reads, and it changes between versions.
 */
final class ModuleText {
  private static final long MAX_INDENTATION = 1L << 28;

  /** In the order of their codes in imports and exports. */
  private static final List<String> KINDS = List.of("func", "table", "memory", "global");

  final ArrayList<FunctionType> types = new ArrayList<>();
  final ArrayList<FunctionType> functionTypes = new ArrayList<>();
  final Symbols functions = new Symbols("func");
  final Symbols tables = new Symbols("table");
  final Symbols globals = new Symbols("global");
  private final List<Symbols> spaces = List.of(functions, tables, new Symbols("memory"), globals);
  private final int[] imported = new int[KINDS.size()];
  private final Map<Integer, Symbols> locals = new HashMap<>();
  private final Map<ImportName, Name> importNames = new HashMap<>();
  private final StringBuilder out = new StringBuilder("(module\n");
  private final Build build;
  private final Binary binary;

  private ModuleText(Build build) {
    this.build = build;
    this.binary = build.binary;
  }

  /** Each level is indented, so the text grows with the square of the nesting. */
  static Wasm.Program checked(Wasm.Program program) {
    if (Size.of(program).totalDepth() > MAX_INDENTATION) {
      throw new UsageException("this program nests too deeply to write as wat; write it as wasm");
    }
    return program;
  }

  static String of(Build build, Wasm.Program program, boolean withPositions) {
    ModuleText text = new ModuleText(build);
    text.readNames(program);
    text.declarations();
    text.code(withPositions);
    program.items().forEach(text::customSection);
    return text.out.append(")\n").toString();
  }

  private void readNames(Wasm.Program program) {
    for (Cursor section : binary.sections(Section.CUSTOM).filter(in -> in.name().equals("name"))) {
      while (section.remaining() > 0) {
        int subsection = section.nextByte();
        Cursor in = section.sized();
        switch (subsection) {
          case 1 -> functions.read(in);
          case 2 -> {
            for (int count = in.index(); count > 0; count--) {
              locals.put(in.index(), new Symbols("").read(in));
            }
          }
          case 5 -> tables.read(in);
          case 7 -> globals.read(in);
          default -> {}
        }
      }
    }
    // Binaryen leaves imports out of the name section.
    for (Wasm.Item item : program.items()) {
      if (item instanceof Wasm.FunctionImport function) {
        importNames.putIfAbsent(function.from(), function.name());
      } else if (item instanceof Wasm.GlobalImport global) {
        importNames.putIfAbsent(global.from(), global.name());
      }
    }
  }

  private void declarations() {
    binary.forEach(Section.TYPE, (in, i) -> types.add(FunctionType.read(in)));
    for (int i = 0; i < types.size(); i++) {
      item("type $t" + i + " (func" + types.get(i).text() + ")");
    }
    binary.forEach(Section.IMPORT, (in, i) -> importItem(in));
    binary.forEach(Section.FUNCTION, (in, i) -> functionTypes.add(types.get(in.index())));
    binary.forEach(Section.GLOBAL, (in, i) -> item(define("global", in, i) + constant(in)));
    binary.forEach(Section.MEMORY, (in, i) -> item(define("memory", in, i)));
    binary.forEach(Section.DATA, (in, i) -> data(in));
    binary.forEach(Section.TABLE, (in, i) -> item(define("table", in, i)));
    binary.forEach(Section.ELEMENT, (in, i) -> elements(in));
    binary.forEach(Section.EXPORT, (in, i) -> export(in));
  }

  private void item(String text) {
    Form.of(text).print(out, /* withPositions= */ false);
  }

  private void importItem(Cursor in) {
    ImportName from = new ImportName(in.name(), in.name());
    int kind = in.nextByte();
    int index = imported[kind]++;
    Name name = importNames.get(from);
    if (name != null) {
      spaces.get(kind).name(index, Identifiers.safe(name.toString()));
    }
    item(
        "import %s %s (%s)"
            .formatted(
                Form.string(from.module()), Form.string(from.field()), describe(kind, in, index)));
  }

  private String define(String kind, Cursor in, int number) {
    int code = KINDS.indexOf(kind);
    return describe(code, in, imported[code] + number);
  }

  /** The kind, identifier and type of what is imported or defined. */
  private String describe(int kind, Cursor in, int index) {
    String start = KINDS.get(kind) + " " + spaces.get(kind).of(index);
    return switch (KINDS.get(kind)) {
      case "func" -> {
        functionTypes.add(types.get(in.index()));
        yield start + functionTypes.get(index).text();
      }
      case "table" -> {
        String type = FunctionType.typeName(in.nextByte());
        yield start + sizes(in) + " " + type;
      }
      case "memory" -> start + sizes(in);
      default -> {
        String type = FunctionType.typeName(in.nextByte());
        yield start + (in.nextByte() == 0 ? " " + type : " (mut " + type + ")");
      }
    };
  }

  private static String sizes(Cursor in) {
    return List.fill(in.nextByte() == 0 ? 1 : 2, in::unsigned).mkString(" ", " ", "");
  }

  /** Reads one instruction and the {@code end} after it. */
  private String constant(Cursor in) {
    Instruction only = Instruction.read(in);
    in.nextByte();
    return " (" + FunctionText.plain(only, this) + ")";
  }

  private void data(Cursor in) {
    in.index();
    item("data" + constant(in) + " " + Form.string(in.sized().rest()));
  }

  /** All segments are active. The flags say if the table is named, and entries are expressions. */
  private void elements(Cursor in) {
    int flags = in.index();
    boolean namesTable = (flags & 2) != 0;
    boolean hasExpressions = (flags & 4) != 0;
    StringBuilder text = new StringBuilder("elem");
    text.append(namesTable ? " (table " + tables.of(in.index()) + ")" : "").append(constant(in));
    if (namesTable) {
      in.nextByte();
    }
    text.append(" func");
    for (int count = in.index(); count > 0; count--) {
      in.littleEndian(hasExpressions ? 1 : 0);
      text.append(' ').append(functions.of(in.index()));
      in.littleEndian(hasExpressions ? 1 : 0);
    }
    item(text.toString());
  }

  private void export(Cursor in) {
    String name = Form.string(in.name());
    int kind = in.nextByte();
    item("export " + name + " (" + KINDS.get(kind) + " " + spaces.get(kind).of(in.index()) + ")");
  }

  private void code(boolean withPositions) {
    int index = imported[KINDS.indexOf("func")];
    for (Cursor code : binary.bodies()) {
      Body body = Body.read(code);
      Symbols names = locals.getOrDefault(index, new Symbols(""));
      new FunctionText(this, index++, names, body, build.origins(body))
          .function()
          .print(out, withPositions);
    }
  }

  /** As a comment, since most tools refuse an annotation unless they are told to expect one. */
  private void customSection(Wasm.Item item) {
    if (item instanceof Wasm.Strings strings) {
      out.append(" ;; (@custom ").append(Form.string(strings.section())).append(' ');
      out.append(Form.string(StringSections.content(strings))).append(")\n");
    }
  }
}
