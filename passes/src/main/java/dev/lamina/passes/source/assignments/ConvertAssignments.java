package dev.lamina.passes.source.assignments;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.Marked;
import dev.lamina.languages.source.MarkedToConverted;

/**
 * Assignment conversion: keeps each variable that is both assigned and captured in a cell on the
 * heap. The variable itself becomes a constant, so closures can hold copies of it and still see
 * each other's assignments.
 */
@Register
@Translates(MarkedToConverted.class)
@Rule("(shared ,x ,value) => (const ,x (operate make-cell ,value))")
public class ConvertAssignments extends ConvertAssignmentsRules {
  @Rule("(variable ,x)      => (operate get ,x)")
  @Rule("(assign ,x ,value) => (operate set ,value ,x)")
  boolean isShared(Name x) {
    return definition(Marked.Shared.class, x).isDefined();
  }
}
