package dev.lamina.cli.internal.check;

import dev.lamina.check.Checker;
import dev.lamina.check.Preservation;
import dev.lamina.check.ProgramSubject;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.Verdict;
import dev.lamina.cli.internal.plugins.PluginLoader;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Dump;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.languages.bril.Bril;
import dev.lamina.languages.wasm.Console;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** Chooses, by a program's language, how it is interpreted and run. Each subject opens once. */
public final class Subjects implements AutoCloseable {
  public static final long BUDGET = 3_000_000;
  private static final String MODULE_LANGUAGE = "wrought";

  private final java.util.Map<String, Subject> opened = new java.util.HashMap<>();
  private final Registry registry;
  private final Subject.Options options;

  public Subjects(Registry registry, Subject.Options options) {
    this.registry = registry;
    this.options = options;
  }

  /** {@code named} is the front end that the options or the file's ending ask for. */
  public Subject of(Node program, FrontEnd named) {
    Option<FrontEnd> origin = originOf(program, named);
    return opened.computeIfAbsent(
        origin.map(FrontEnd::name).getOrElse(""),
        unused ->
            origin
                .map(frontEnd -> Subject.of(registry, frontEnd, options).get())
                .getOrElse(() -> new ProgramSubject(program.grammar(), options)));
  }

  /** The front end whose chain the program is in, or joins first. */
  private Option<FrontEnd> originOf(Node program, FrontEnd named) {
    boolean isDumpOfModule =
        program instanceof Wasm.Program module
            && !named.language().equals(Wasm.GRAMMAR)
            && module.items().exists(Subjects::listsExports);
    // Several chains end in Wasm, but Source's makes no modules that list their functions.
    if (isDumpOfModule) {
      boolean usesConsole =
          program
              .descendants(ImportName.class)
              .exists(name -> name.module().equals(Console.MODULE));
      return Option.when(!usesConsole, () -> registry.frontEnd(MODULE_LANGUAGE));
    }
    List<FrontEnd> candidates = registry.frontEnds().prepend(named);
    return languages(program.grammar())
        .iterator()
        .filter(language -> language.equals(program.grammar()) || !language.equals(Wasm.GRAMMAR))
        .flatMap(language -> candidates.find(each -> languages(each.language()).contains(language)))
        .headOption();
  }

  /** A user's passes and generators may keep static state, so they get a single thread. */
  public static Preservation preservation(
      Pipeline<?, ?> pipeline, Supplier<Subject> subjects, FrontEnd frontEnd, Registry registry) {
    Preservation preservation = Preservation.of(pipeline, subjects);
    boolean isUsers =
        !isShipped(frontEnd)
            || registry
                .services(Subject.Provider.class)
                .exists(each -> PluginLoader.hasLoaded(each.getClass()));
    if (!isShipped(frontEnd)) {
      // Our own verifiers state all that later passes rely on.
      preservation.against(registry.pipelineAsWritten(frontEnd.language(), 0));
    }
    return isUsers ? preservation.threads(1) : preservation;
  }

  /** A front end whose programs meet one of these passes; {@code preferred} if it is one. */
  public static Option<FrontEnd> leadingTo(
      List<Step> passes, Registry registry, FrontEnd preferred) {
    Set<Grammar<?>> read = passes.<Grammar<?>>map(Step::from).toSet();
    // A user's own compiler comes first, since it may well end in passes of ours.
    return registry
        .frontEnds()
        .filter(each -> !isShipped(each))
        .append(preferred)
        .appendAll(registry.frontEnds())
        .find(
            each ->
                registry
                    .pipeline(each.language(), 0)
                    .steps()
                    .exists(step -> read.contains(step.from())));
  }

  /** Throws for the first of these that gets stuck by a mistake of its own. */
  public static void requireMeaning(
      List<Sample> programs, Supplier<Subject> subjects, FrontEnd frontEnd) {
    if (programs.isEmpty() || (isShipped(frontEnd) && !frontEnd.language().equals(Bril.GRAMMAR))) {
      return;
    }
    try (Subject subject = subjects.get()) {
      Checker alone = new Checker(subject, Pipeline.from(frontEnd.language()), BUDGET);
      programs.forEach(
          each -> blameProgram(alone.check(each.program()), each.files().last(), frontEnd));
    }
  }

  public static boolean isShipped(FrontEnd frontEnd) {
    return Registry.load().frontEnds().exists(each -> each.getClass().equals(frontEnd.getClass()));
  }

  /**
   * Throws if what was found is a mistake in the program itself. Our own front ends promise to
   * report every mistake, so there it stays their fault.
   */
  static void blameProgram(Verdict verdict, SourceFile file, FrontEnd frontEnd) {
    if (verdict instanceof Verdict.Broken broken
        && broken.pass().equals(Checker.FRONT_END)
        && broken.actual().map(Behaviour::ending).getOrNull() instanceof Behaviour.Stuck stuck
        && (Dump.isDump(file) || !isShipped(frontEnd) || stuck.mistake().isDefined())) {
      for (Behaviour.Failure mistake :
          stuck.mistake().filter(each -> each.position().startsWith(file.name()))) {
        List<Integer> place =
            List.of(mistake.position().split(":", -1)).takeRight(2).map(Integer::valueOf);
        throw new CompileException(
            file.at(place.head(), place.last()),
            "this program has no meaning: " + mistake.message());
      }
      throw new CompileException(file.span(0, 0), "this program has no meaning: " + stuck.reason());
    }
  }

  private static boolean listsExports(Wasm.Item item) {
    return item instanceof Wasm.Strings list && list.section().equals(ExportedFunction.SECTION);
  }

  private List<Grammar<?>> languages(Grammar<?> first) {
    return registry.pipeline(first, 0).steps().<Grammar<?>>map(Step::to).prepend(first);
  }

  @Override
  public void close() {
    opened.values().forEach(Subject::close);
  }
}
