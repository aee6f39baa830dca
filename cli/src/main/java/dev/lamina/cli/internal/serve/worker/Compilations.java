package dev.lamina.cli.internal.serve.worker;

import dev.lamina.api.Lowering;
import dev.lamina.api.Reading;
import dev.lamina.cli.internal.check.Subjects;
import dev.lamina.cli.internal.dump.GraphFacts;
import dev.lamina.cli.internal.dump.PassHistory;
import dev.lamina.cli.internal.dump.Snapshot;
import dev.lamina.cli.internal.explore.Exploration;
import dev.lamina.cli.internal.explore.PageSources;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remarks;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.ArrayList;

/** Takes the page's work through the passes, and remembers the last few. */
final class Compilations {
  private static final int REMEMBERED = 3;
  private static final int MOST_PROBLEMS = 50;
  private static final String WITHIN_REACH =
      "here a program can import only the library, and the files that 'lamina serve' was given";

  /** {@code report} is a {@code Report} of {@code explorer/server.js}. */
  private record Result(Work work, Map<String, Object> report, Option<Compilation> compilation) {}

  private final Setup setup;
  private final PassEditor editor;
  private final Printed printed;
  private List<Result> latest = List.empty();

  Compilations(Setup setup, PassEditor editor, Printed printed) {
    this.setup = setup;
    this.editor = editor;
    this.printed = printed;
  }

  Map<String, Object> report(Work work, Reply reply) {
    return result(work, reply).report;
  }

  Compilation compilation(Work work, Reply reply) {
    return result(work, reply)
        .compilation
        .getOrElseThrow(() -> new UsageException("the program has mistakes"));
  }

  private synchronized Result result(Work work, Reply reply) {
    Result result =
        latest.find(each -> each.work.equals(work)).getOrElse(() -> compile(work, reply));
    latest = latest.filter(each -> !each.work.equals(work)).prepend(result).take(REMEMBERED);
    return result;
  }

  private Result compile(Work work, Reply reply) {
    PassEditor.Loaded java = editor.load(work.pass(), reply);
    Registry registry = java.registry();
    FrontEnd frontEnd = registry.frontEnd(work.language());
    ProgramText text = ProgramText.of(work.name() + ending(frontEnd), work.program());
    ArrayList<Diagnostic> warnings = new ArrayList<>();
    List<Diagnostic> mistakes = List.empty();
    Option<Node> program = Option.none();
    try {
      program =
          Option.some(read(text, new Reading(registry, Option.some(work.language())), warnings));
    } catch (CompileException reported) {
      mistakes = reported.diagnostics();
    }
    Grammar<?> language = program.<Grammar<?>>map(Node::grammar).getOrElse(frontEnd.language());
    Arrangement arrangement = Arrangement.of(registry, language, work.level(), work.order());
    Lowering way = new Lowering(registry, arrangement.without(work.off()));
    Option<Compilation> compilation =
        program.map(tree -> new Compilation(work, text, way, explore(tree, text, way, reply)));
    if (compilation.flatMap(Compilation::failure).getOrNull() instanceof CompileException late) {
      mistakes = late.diagnostics();
    }
    List<Map<String, Object>> problems =
        java.mistakes()
            .map(each -> problem(each, "error", "pass", List.of(java.file())))
            .appendAll(
                mistakes
                    .sortBy(each -> each.position().start())
                    .map(each -> problem(each, "error", "program", text.parts())))
            .appendAll(
                List.ofAll(warnings).map(it -> problem(it, "warning", "program", text.parts())));
    Map<String, Object> report =
        LinkedHashMap.of(
            "problems", problems.take(MOST_PROBLEMS),
            "optimizations", arrangement.optimizations(),
            "own", own(java, frontEnd, work));
    for (Compilation compiled : compilation) {
      report = report.put("outline", compiled.outline());
    }
    return new Result(work, report.put("printed", printed.take()), compilation);
  }

  private static String ending(FrontEnd frontEnd) {
    return frontEnd.name().matches("source\\d(-wasm)?") ? ".js" : frontEnd.endings().getOrElse("");
  }

  /** The sandbox is this process's empty folder, so only the texts at hand can be imported. */
  private Node read(ProgramText text, Reading reading, java.util.List<Diagnostic> warnings) {
    List<SourceFile> modules = text.parts().init().appendAll(setup.modules());
    return reading.read(
        text.main(),
        new FrontEnd.Options(List.empty(), true, modules)
            .withSandbox(true)
            .withOnWarning(warnings::add));
  }

  private static Exploration explore(Node program, ProgramText text, Lowering way, Reply reply) {
    List<String> users = way.registry().pluginPasses().map(Step::name);
    Remarks remarks = new Remarks();
    ArrayList<Snapshot> snapshots = new ArrayList<>();
    snapshots.add(new Snapshot.Tree(program, Option.none()));
    Node lowest = program;
    Option<RuntimeException> failure = Option.none();
    for (Step step : way.pipeline().reportingTo(remarks).steps()) {
      Node before = lowest;
      Pipeline<?, ?> alone = Pipeline.of(step.from(), List.of(step));
      PassHistory done =
          users.exists(step::includes)
              ? verified(
                  step, reply.usersCode("the pass " + step, () -> PassHistory.of(before, alone)))
              : PassHistory.of(before, alone);
      snapshots.addAll(done.snapshots().tail().asJava());
      lowest = done.lowest();
      failure = done.failure();
      if (failure.isDefined()) {
        break;
      }
    }
    return new Exploration(
        new PageSources(text.whole(), text.parts()),
        new PassHistory(List.ofAll(snapshots), lowest, failure),
        remarks.onUsersCode(),
        GraphFacts.all(way.registry()));
  }

  /** Lest a later pass be blamed. What the pass gave stays in sight. */
  private static PassHistory verified(Step step, PassHistory done) {
    for (Diagnostic problem :
        done.failure().isEmpty() ? verify(step.to(), done.lowest()) : List.<Diagnostic>empty()) {
      String rule = "breaks a rule of " + step.to() + ", at " + problem.position();
      PassException fault = new PassException(step.name(), rule + ": " + problem.message(), null);
      return new PassHistory(done.snapshots(), done.lowest(), Option.some(fault));
    }
    return done;
  }

  private static <T extends Node> List<Diagnostic> verify(Grammar<T> language, Node program) {
    return language.verify(language.cast(program));
  }

  /** The user's passes, a language whose programs reach them, and the passes to fuzz them among. */
  private static Map<String, Object> own(PassEditor.Loaded java, FrontEnd chosen, Work work) {
    List<String> names = java.passes().map(Step::name);
    if (names.isEmpty()) {
      return LinkedHashMap.of("passes", names, "language", chosen.name(), "pipeline", names);
    }
    FrontEnd usual = java.registry().frontEnd("source2");
    FrontEnd reaching =
        List.of(chosen, usual)
            .find(each -> reaches(each, java))
            .orElse(() -> Subjects.leadingTo(java.passes(), java.registry(), usual))
            .getOrElse(chosen);
    Pipeline<?, ?> pipeline =
        Arrangement.of(java.registry(), reaching.language(), work.level(), work.order())
            .without(work.off().removeAll(names));
    return LinkedHashMap.of(
        "passes", names, "language", reaching.name(), "pipeline", pipeline.steps().map(Step::name));
  }

  private static boolean reaches(FrontEnd frontEnd, PassEditor.Loaded java) {
    return java.registry()
        .pipeline(frontEnd.language(), 0)
        .steps()
        .exists(step -> java.passes().exists(own -> step.includes(own.name())));
  }

  /** It has offsets only if it lies in one of the files that {@code editor} shows. */
  private static Map<String, Object> problem(
      Diagnostic problem, String severity, String editor, List<SourceFile> shown) {
    var at = problem.position();
    boolean isShown = at.isKnown() && shown.contains(at.file());
    // The front end speaks of an option that the user has not given.
    boolean isOutOfReach = problem.message().contains("--sandbox");
    String message =
        problem.message().replaceFirst("( in the folders that|:) --sandbox \\w+( it)?$", "");
    Map<String, Object> fields =
        LinkedHashMap.of(
            "editor",
            editor,
            "severity",
            severity,
            "message",
            (at.isKnown() && !isShown ? at + ": " : "") + message,
            "hint",
            isOutOfReach ? WITHIN_REACH : problem.hint().getOrElse(""));
    return isShown ? fields.put("start", at.start()).put("end", at.end()) : fields;
  }
}
