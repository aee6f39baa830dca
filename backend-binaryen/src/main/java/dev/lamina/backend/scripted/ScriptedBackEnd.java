package dev.lamina.backend.scripted;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.backend.internal.Emitted;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.CompiledFunction;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.Register;
import dev.lamina.ir.Registry;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Scripted;
import dev.lamina.languages.wasm.Standalone;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Writes a sequence of modules and JavaScript, leaving each module to the back end for Wasm.
 *
 * <ul>
 *   <li>{@code wat} is the first module alone.
 *   <li>{@code wasm} is the first module, with the others and the script in custom sections.
 *   <li>{@code wast.js} is the script, with each module in a variable.
 * </ul>
 */
@Register
public final class ScriptedBackEnd implements BackEnd {
  private static final Emitted<Wasm.Program> FIRST_MODULES = new Emitted<>();

  /** For {@link java.util.ServiceLoader}. */
  public ScriptedBackEnd() {}

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public Grammar<?> language() {
    return Scripted.GRAMMAR;
  }

  @Override
  public List<String> formats() {
    return List.of("wasm", "wat", "wast.js");
  }

  @Override
  public byte[] emit(Node program, String format, Options options) {
    Scripted.Sequence sequence = Scripted.GRAMMAR.cast(program);
    BackEnd modules = Registry.load().backEnd(Wasm.GRAMMAR);
    Options unmapped = new Options(options.level(), options.passes());
    java.util.function.Function<Scripted.Unit, byte[]> binary =
        unit -> modules.emit(Standalone.of(unit), "wasm", unmapped);
    Scripted.Unit first = first(sequence);
    return switch (format) {
      case "wasm" -> {
        List<Scripted.Item> items = first.items().appendAll(Script.sections(sequence, binary));
        Wasm.Program module = Standalone.of(first.withItems(items));
        yield modules.emit(FIRST_MODULES.keep(program, options, module), "wasm", options);
      }
      case "wat" -> {
        String text = new String(modules.emit(Standalone.of(first), "wat", options), UTF_8);
        yield (";; " + first.name().replaceAll("\\R", " ") + "\n" + text).getBytes(UTF_8);
      }
      case "wast.js" -> Script.standalone(sequence, binary).getBytes(UTF_8);
      default ->
          throw new UsageException(
              name() + " writes " + formats().mkString(", ") + ", not '" + format + "'");
    };
  }

  /** That of the first module. The sections that carry the others come after its code. */
  @Override
  public Option<String> sourceMap(Node program, Options options) {
    return Registry.load().backEnd(Wasm.GRAMMAR).sourceMap(emitted(program, options), options);
  }

  @Override
  public List<Position> positionsAt(List<Integer> offsets, Node program, Options options) {
    return Registry.load()
        .backEnd(Wasm.GRAMMAR)
        .positionsAt(offsets, emitted(program, options), options);
  }

  @Override
  public List<List<CompiledFunction>> functions(Node program, Options options) {
    BackEnd modules = Registry.load().backEnd(Wasm.GRAMMAR);
    return Scripted.GRAMMAR
        .cast(program)
        .units()
        .drop(1)
        .map(Standalone::of)
        .prepend(emitted(program, options))
        .flatMap(module -> modules.functions(module, options));
  }

  private static Wasm.Program emitted(Node program, Options options) {
    return FIRST_MODULES
        .find(program, options)
        .getOrElse(() -> Standalone.of(first(Scripted.GRAMMAR.cast(program))));
  }

  private static Scripted.Unit first(Scripted.Sequence sequence) {
    return sequence
        .units()
        .getOrElse(
            () ->
                Scripted.Unit.of(
                    "",
                    List.of(Scripted.Strings.of(ExportedFunction.SECTION, List.empty())),
                    List.empty()));
  }
}
