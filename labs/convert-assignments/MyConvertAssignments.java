import dev.lamina.ir.Register;
import dev.lamina.languages.source.Marked;
import dev.lamina.languages.source.MarkedToConverted;

/** Keeps each variable that is both assigned and captured in a cell on the heap. */
@Register(replacing = "convert-assignments")
public class MyConvertAssignments extends MarkedToConverted {
  @Override
  protected Stmt shared(Marked.Shared s) {
    // TODO: a function captures this variable, so it cannot stay one. Make a cell.
    return Let.of(s.name(), expr(s.value()));
  }

  @Override
  protected Expr variable(Marked.Variable e) {
    // TODO: if the name now stands for a cell, read the cell.
    return super.variable(e);
  }

  @Override
  protected Expr assign(Marked.Assign e) {
    // TODO: likewise, write it.
    return super.assign(e);
  }
}
