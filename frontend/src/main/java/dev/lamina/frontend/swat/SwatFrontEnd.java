package dev.lamina.frontend.swat;

import dev.lamina.frontend.internal.Problems;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.swat.Swat;
import io.vavr.collection.List;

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
    return DeepStack.call(() -> program(file));
  }

  private static Swat.Program program(SourceFile file) {
    Problems problems = new Problems();
    List<Swat.Unit> units = List.empty();
    List<Swat.Line> js = List.empty();
    // Last to first, so that each module meets the JavaScript that follows it.
    for (Datum component : new Reader(file, problems).all().reverse()) {
      if (component instanceof Datum.Form form && form.startsWith("js")) {
        js = js.prependAll(problems.attempt(() -> script(form)).getOrElse(List.empty()));
      } else if (component instanceof Datum.Form form && form.startsWith("defmodule")) {
        List<Swat.Line> following = js;
        units =
            units.prependAll(
                problems.attempt(() -> new ModuleChecker(problems).unit(form, following)));
        js = List.empty();
      } else {
        problems.run(
            () -> {
              throw component.error("expected (defmodule NAME ...) or (js \"...\")");
            });
      }
    }
    problems.throwIfAny();
    return Swat.Program.of(js, units).at(file.span(0, file.text().length()));
  }

  private static List<Swat.Line> script(Datum.Form form) {
    Datum operand = form.operands(1, 1, "(js \"...\")").head();
    if (operand instanceof Datum.Text text) {
      return text.lines();
    }
    throw operand.error("expected a string of JavaScript");
  }
}
