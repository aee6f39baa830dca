package dev.lamina.cli.internal.grade;

import dev.lamina.check.Checker;
import dev.lamina.check.Counterexample;
import dev.lamina.check.Preservation;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.Verdict;
import dev.lamina.cli.internal.check.Subjects;
import dev.lamina.cli.internal.options.FilterOptions;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** Tries a submitted pass in the place of a lab's. Whatever is left in doubt counts as failed. */
final class Grader {
  /** One thing that was asked of the pass, and what went wrong if anything did. */
  record Mark(String name, Option<String> fault, Map<String, Object> figures) {
    Mark(String name, Option<String> fault) {
      this(name, fault, LinkedHashMap.empty());
    }

    boolean isPassed() {
      return fault.isEmpty();
    }
  }

  private static final String GENERATED = " generated programs";
  private static final String CHANGES = "changes a program";
  private static final int HIGHEST_LEVEL = 3;

  /** With its mutants, a try of the search takes about as long as so many plain ones. */
  private static final int TRIES_PER_SEARCHING_TRY = 15;

  private final Lab lab;
  private final Registry registry;
  private final Subject.Options options;
  private final Step submitted;
  private final List<Sample> programs;
  private final FrontEnd frontEnd;

  Grader(Lab lab, Registry registry, Subject.Options options) {
    this.lab = lab;
    this.registry = registry;
    this.options = options.conventional(!FilterOptions.in(registry).isEmpty());
    this.submitted = FilterOptions.in(registry).getOrElse(() -> registry.pass(lab.pass()));
    this.programs = lab.read(registry);
    this.frontEnd = lab.frontEnd(registry, programs);
  }

  /** The checks that {@link #marks} makes of a pass in Java, in the same order. */
  MarkSheet sheet(int tries) {
    Subjects.requireMeaning(examples(), Subject.of(registry, frontEnd, options), frontEnd);
    var unused = programs.map(each -> pipeline(each.program().grammar()));
    Option<Goal> goal = Goal.of(lab.folder());
    return new MarkSheet(
        lab.programs()
            .map(file -> String.valueOf(file.getFileName()))
            .append(tries + GENERATED)
            .appendAll(Option.when(submitted.from().equals(submitted.to()), CHANGES))
            .appendAll(goal.map(each -> "saves " + each.measure())),
        goal.isDefined());
  }

  List<Mark> marks(long seed, int tries) {
    Subjects.requireMeaning(examples(), Subject.of(registry, frontEnd, options), frontEnd);
    try (Subjects subjects = new Subjects(registry, options)) {
      List<Mark> marks =
          lab.programs()
              .zipWith(
                  programs.map(Sample::program),
                  (file, program) ->
                      new Mark(
                          String.valueOf(file.getFileName()),
                          fault(program, subjects.of(program, frontEnd))));
      boolean isRight = marks.forAll(Mark::isPassed);
      return marks
          .appendAll(onGeneratedPrograms(seed, tries))
          .appendAll(
              Option.when(
                  isRight && isFilter() && registry.pass(lab.pass()).name().equals("enter-ssa"),
                  this::singleAssignment))
          .appendAll(
              Goal.of(lab.folder())
                  .map(
                      goal ->
                          isRight
                              ? savings(goal, subjects)
                              : new Mark(
                                  "saves " + goal.measure(),
                                  Option.some(submitted + " must be right first"))));
    }
  }

  private Mark savings(Goal goal, Subjects subjects) {
    try {
      return goal.mark(
          costs(goal, subjects), new Grader(lab, lab.reference(), options).costs(goal, subjects));
    } catch (PassException sometimes) {
      return new Mark("saves " + goal.measure(), Option.of(sometimes.getMessage()));
    }
  }

  private List<Goal.Costs> costs(Goal goal, Subjects subjects) {
    return programs.map(
        each ->
            goal.costs(
                each,
                pipeline(each.program().grammar()),
                submitted,
                subjects.of(each.program(), frontEnd)));
  }

  /** A filter gives Bril, whose verifier does not ask for SSA form. */
  private Mark singleAssignment() {
    List<Name> repeated =
        programs
            .flatMap(each -> submitted.run(each.program()).children())
            .map(Goal::assignedIn)
            .flatMap(names -> names.filter(name -> names.count(name::equals) > 1));
    return new Mark(
        "assigns each variable once",
        repeated.headOption().map(name -> name + " is assigned twice"));
  }

  private boolean isFilter() {
    return FilterOptions.in(registry).contains(submitted);
  }

  /** All the way to WebAssembly, since the later passes rely on what this one gives. */
  private Option<String> fault(Node program, Subject subject) {
    try {
      Checker checker = new Checker(subject, pipeline(program.grammar()), Subjects.BUDGET);
      Verdict verdict = checker.check(program);
      if (verdict instanceof Verdict.Broken later && !later.pass().equals(submitted.name())) {
        Pipeline<?, ?> original = registry.pipelineAsWritten(program.grammar(), 0);
        Verdict own = checker.only(submitted.name()).against(original).check(program);
        verdict = own instanceof Verdict.Broken ? own : later;
      }
      return verdict instanceof Verdict.Broken broken
          ? Option.some(broken.describe())
          : verdict instanceof Verdict.Inconclusive doubt
              ? Option.some("after " + doubt.stage() + " " + doubt.reason())
              : Option.none();
    } catch (CompileException rejected) {
      return Option.of(rejected.getMessage());
    }
  }

  private List<Mark> onGeneratedPrograms(long seed, int tries) {
    Preservation.Result result = generated(seed, tries);
    int inconclusive = result.coverage().inconclusive();
    Mark preserves =
        new Mark(
            tries + GENERATED,
            result
                .counterexample()
                .orElse(() -> searched(seed + tries, tries / TRIES_PER_SEARCHING_TRY))
                .map(found -> found.describe())
                .orElse(
                    Option.when(
                        inconclusive * 50L > tries, inconclusive + " of them did not end")));
    // Between two languages, javac and the verifier see to it that the work is done.
    if (!submitted.from().equals(submitted.to())) {
      return List.of(preserves);
    }
    // Nothing is asked of a submission that the teacher's pass does not do either.
    boolean shirks =
        isIdle(result) && (lab.compiler().isEmpty() || !isIdleInReference(seed, tries));
    return List.of(
        preserves, new Mark(CHANGES, Option.when(shirks, submitted + " changed nothing")));
  }

  private boolean isIdleInReference(long seed, int tries) {
    Grader reference = new Grader(lab, lab.reference(), options);
    return reference.isIdle(reference.generated(seed, tries));
  }

  private boolean isIdle(Preservation.Result result) {
    return result.coverage().idlePasses().contains(submitted.name());
  }

  private Preservation.Result generated(long seed, int tries) {
    return preservation().seed(seed).tries(tries).run();
  }

  private Option<Counterexample> searched(long seed, int tries) {
    return tries == 0 || isFilter()
        ? Option.none()
        : preservation()
            .searching(programs.map(Sample::program))
            .seed(seed)
            .tries(tries)
            .run()
            .counterexample();
  }

  private Preservation preservation() {
    return Subjects.preservation(
            pipeline(frontEnd.language()),
            Subject.of(registry, frontEnd, options),
            frontEnd,
            registry)
        .corpus(examples())
        .only(submitted.name());
  }

  /** What generated programs grow from. Our own generators need none. */
  private List<Sample> examples() {
    return programs.filter(
        each ->
            !Subjects.isShipped(frontEnd) && each.program().grammar().equals(frontEnd.language()));
  }

  /** The lab's own, or else at the lowest level that has the pass. */
  private Pipeline<?, ?> pipeline(Grammar<?> language) {
    for (String own : lab.pipeline().filter(unused -> !isFilter())) {
      return registry.pipeline(own, registry.pipeline(language, 0));
    }
    return List.rangeClosed(0, HIGHEST_LEVEL)
        .iterator()
        .<Pipeline<?, ?>>map(level -> registry.pipeline(language, level))
        .find(each -> each.steps().exists(step -> step.includes(submitted.name())))
        .getOrElseThrow(
            () -> new UsageException("a program in " + language + " never meets " + lab.pass()));
  }
}
