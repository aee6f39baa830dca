package dev.lamina.frontend.swat;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.swat.Swat;
import io.vavr.collection.List;
import java.util.ArrayList;

/** Reads Swat, checks its types, and gives it in the first language of its chain. */
@Register
public final class SwatFrontEnd implements FrontEnd {
  @Override
  public String name() {
    return "swat";
  }

  @Override
  public List<String> endings() {
    return List.of(".swat");
  }

  @Override
  public Grammar<?> language() {
    return Swat.GRAMMAR;
  }

  @Override
  public Node read(SourceFile file, Options options) {
    return Problems.gather(options, problems -> program(file, problems));
  }

  private static Swat.Program program(SourceFile file, Problems problems) {
    List<Datum> components = new SwatReader(file, problems).all();
    List<Swat.Line> opening = leadingScript(components, problems);
    ArrayList<Swat.Unit> units = new ArrayList<>();
    for (List<Datum> rest = components; !rest.isEmpty(); rest = rest.tail()) {
      if (!isScript(rest.head())) {
        Datum module = rest.head();
        List<Swat.Line> following = leadingScript(rest.tail(), problems);
        problems.attempt(() -> unit(module, following, problems)).forEach(units::add);
      }
    }
    return Swat.Program.of(opening, List.ofAll(units)).at(file.span(0, file.text().length()));
  }

  private static Swat.Unit unit(Datum module, List<Swat.Line> following, Problems problems) {
    if (module instanceof Datum.Form form && form.startsWith("defmodule")) {
      return new DefmoduleChecker(problems).unit(form, following);
    }
    throw module.error(
        "expected (defmodule NAME ...) or (js \"...\")", Habits.advice(module.keyword()));
  }

  private static boolean isScript(Datum component) {
    return component instanceof Datum.Form form && form.startsWith("js");
  }

  /** The JavaScript of the clauses that come before the next module. */
  private static List<Swat.Line> leadingScript(List<Datum> components, Problems problems) {
    return components
        .takeWhile(SwatFrontEnd::isScript)
        .flatMap(
            clause -> problems.attempt(() -> script((Datum.Form) clause)).getOrElse(List.empty()));
  }

  private static List<Swat.Line> script(Datum.Form form) {
    Datum operand = form.operands(1, 1, "(js \"...\")").head();
    if (operand instanceof Datum.Text text) {
      return text.lines().map(line -> Swat.Line.of(line.text()).at(line.position()));
    }
    throw operand.error("expected a string of JavaScript");
  }
}
