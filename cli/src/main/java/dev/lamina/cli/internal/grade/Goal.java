package dev.lamina.cli.internal.grade;

import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.cli.internal.check.Subjects;
import dev.lamina.cli.internal.grade.Grader.Mark;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import dev.lamina.ir.graphs.Statement;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How much an optimization must save on a lab's programs, as a share of what the teacher's saves.
 *
 * @param measure {@code operations} that the interpreter counts, {@code variables} or {@code nodes}
 */
record Goal(int percent, String measure) {
  static final String FILE = "goal.txt";

  private static final Pattern TEXT =
      Pattern.compile("\\s*(\\d{1,3})%\\s+(operations|variables|nodes)\\s*");

  /** What one program cost before a pass first ran, and after it last did. */
  record Costs(String program, long before, long after) {
    long saved() {
      return before - after;
    }
  }

  static Option<Goal> of(Path lab) {
    if (!Files.exists(lab.resolve(FILE))) {
      return Option.none();
    }
    Matcher text = TEXT.matcher(SourceFile.read(lab.resolve(FILE)).text());
    if (!text.matches()) {
      throw new UsageException(
          lab.resolve(FILE) + " must read like '90% operations', '90% variables' or '90% nodes'");
    }
    return Option.some(new Goal(Integer.parseInt(text.group(1)), text.group(2)));
  }

  Costs costs(Sample sample, Pipeline<?, ?> pipeline, Step pass, Subject subject) {
    ArrayList<Pipeline.Stage> stages = new ArrayList<>();
    Pipeline.of(
            pipeline.from(), pipeline.steps().dropRightUntil(step -> step.includes(pass.name())))
        .run(sample.program(), stages::add);
    List<Pipeline.Stage> runs =
        List.ofAll(stages).filter(stage -> stage.step().name().equals(pass.name()));
    String name = String.valueOf(Path.of(sample.files().last().name()).getFileName());
    return new Costs(name, cost(runs.head().before(), subject), cost(runs.last().after(), subject));
  }

  private long cost(Node program, Subject subject) {
    return switch (measure) {
      case "operations" -> subject.interpret(program, Subjects.BUDGET).steps();
      case "variables" ->
          program.children().map(part -> assignedIn(part).distinct().size()).sum().longValue();
      default -> program.descendants(Node.class).size();
    };
  }

  /** The variables that the statements of a function assign, with repeats. */
  static List<Name> assignedIn(Node function) {
    return function.descendants(Node.class).flatMap(Statement::allIn).flatMap(Statement::assigned);
  }

  /** Each program counts alike, however long it runs. */
  Mark mark(List<Costs> own, List<Costs> teachers) {
    List<Double> shares =
        own.zip(teachers)
            .filter(each -> each._2().saved() > 0)
            .map(each -> 100.0 * each._1().saved() / each._2().saved());
    long share = (long) Math.floor(shares.average().getOrElse(100.0));
    String table =
        own.zipWith(
                teachers,
                (a, b) ->
                    "\n  %s: %d to %d, where the reference gets to %d"
                        .formatted(a.program(), a.before(), a.after(), b.after()))
            .mkString();
    Option<String> fault =
        own.find(each -> each.saved() < 0)
            .map(each -> each.program() + " needs more than before")
            .orElse(Option.when(share < percent, "the goal is " + percent + "%"));
    return new Mark(
        "saves " + share + "% of the " + measure + " that the reference saves",
        fault.map(problem -> problem + table),
        LinkedHashMap.of(
            "percent",
            share,
            "goal",
            percent,
            "before",
            own.map(Costs::before).sum(),
            "after",
            own.map(Costs::after).sum(),
            "reference",
            teachers.map(Costs::after).sum()));
  }
}
