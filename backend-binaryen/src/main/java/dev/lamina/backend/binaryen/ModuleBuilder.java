package dev.lamina.backend.binaryen;

import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/** Builds the items of a verified program in an arena's module. */
final class ModuleBuilder implements Wasm {
  private static final int NO_MAXIMUM = -1;

  private final Arena arena;
  private final long m;
  private final List<Item> items;
  private final Codes codes;
  private final Origins origins;
  private final Declarations declared;
  private final boolean namesLocals;

  ModuleBuilder(Arena arena, Program program, Origins origins, boolean namesLocals) {
    this.namesLocals = namesLocals;
    this.arena = arena;
    this.origins = origins;
    this.m = arena.module;
    this.items = program.items();
    this.codes = new Codes(arena);
    this.declared = new Declarations(arena, codes, items);
  }

  /** Adds each kind of item after those that it can refer to. */
  Declarations build() {
    all(FunctionImport.class).forEach(this::functionImport);
    all(GlobalImport.class).forEach(this::globalImport);
    all(Global.class).forEach(this::global);
    all(Memory.class).forEach(this::memory);
    all(Table.class).forEach(this::table);
    if (all(Table.class).size() > 1) {
      Binaryen.allowSeveralTables(m);
    }
    all(Function.class).forEach(this::function);
    all(Elements.class).forEachWithIndex(this::elements);
    all(Export.class).forEach(this::export);
    return declared;
  }

  private <T> List<T> all(Class<T> kind) {
    return items.filter(kind::isInstance).map(kind::cast);
  }

  private void functionImport(FunctionImport item) {
    Binaryen.importFunction(
        m,
        declared.functions.of(item.name()),
        arena.text(item.from().module()),
        arena.text(item.from().field()),
        codes.type(item.signature().parameters()),
        declared.resultsOf(item.name()));
  }

  private void globalImport(GlobalImport item) {
    Binaryen.importGlobal(
        m,
        declared.globals.of(item.name()),
        arena.text(item.from().module()),
        arena.text(item.from().field()),
        codes.type(item.type()),
        item.mutable());
  }

  private void global(Global item) {
    Locals none = new Locals(codes, List.empty());
    long initial =
        new ExpressionBuilder(arena, codes, declared, none, origins).expr(item.initial());
    long name = declared.globals.of(item.name());
    Binaryen.addGlobal(m, name, codes.type(item.type()), item.mutable(), initial);
  }

  private void memory(Memory item) {
    List<Segment> segments = Segment.disjoint(all(Data.class));
    Binaryen.setMemory(
        m,
        item.initial(),
        item.maximum().getOrElse(NO_MAXIMUM),
        arena.array(segments, segment -> arena.bytes(segment.content())),
        arena.array(segments, segment -> Binaryen.i32(m, (int) segment.address())),
        segments.toJavaStream().mapToInt(segment -> segment.content().length).toArray());
    item.from()
        .forEach(
            from -> Binaryen.importMemory(m, arena.text(from.module()), arena.text(from.field())));
  }

  private void table(Table item) {
    long name = declared.tables.of(item.name());
    if (item.from().isDefined()) {
      ImportName from = item.from().get();
      Binaryen.importTable(m, name, arena.text(from.module()), arena.text(from.field()));
    } else {
      Binaryen.addTable(m, name);
    }
    Binaryen.setTableSize(m, name, item.initial(), item.maximum().getOrElse(NO_MAXIMUM));
  }

  private void function(Function item) {
    List<Slot> slots = item.parameters().appendAll(item.locals());
    Locals locals = new Locals(codes, slots);
    origins.enter(item.name());
    long body = new ExpressionBuilder(arena, codes, declared, locals, origins).expr(item.body());
    List<Long> variables = locals.types().drop(item.parameters().size());
    long name = declared.functions.of(item.name());
    long function =
        Binaryen.addFunction(
            m,
            name,
            codes.type(item.parameters().map(Slot::type)),
            declared.resultsOf(item.name()),
            arena.array(variables, Long::longValue),
            variables.size(),
            body);
    if (namesLocals) {
      Identifiers names = new Identifiers(arena);
      slots.forEachWithIndex(
          (slot, index) -> Binaryen.nameLocal(function, index, names.fresh(slot.name())));
    }
  }

  private void elements(Elements item, int index) {
    Binaryen.addElements(
        m,
        declared.tables.of(item.table()),
        arena.text(String.valueOf(index)),
        arena.array(item.functions(), declared.functions::of),
        item.functions().size(),
        Binaryen.i32(m, item.offset()));
  }

  private void export(Export item) {
    long as = arena.text(item.as());
    switch (item.kind()) {
      case FUNCTION -> Binaryen.exportFunction(m, declared.functions.of(item.name()), as);
      case GLOBAL -> Binaryen.exportGlobal(m, declared.globals.of(item.name()), as);
      case MEMORY -> Binaryen.exportMemory(m, as);
      case TABLE -> Binaryen.exportTable(m, declared.tables.of(item.name()), as);
    }
  }
}
