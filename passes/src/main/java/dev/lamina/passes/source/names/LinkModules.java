package dev.lamina.passes.source.names;

import dev.lamina.ir.Register;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Resolved;
import dev.lamina.languages.source.ResolvedToLinked;
import dev.lamina.passes.source.identity.StampFunctions;
import dev.lamina.passes.source.identity.StampOverloads;
import dev.lamina.passes.source.identity.internal.ComparedFunctions;
import io.vavr.collection.List;

/**
 * Joins the modules into one block, importers last. Names are already distinct, so nothing clashes.
 * An {@code undefined;} keeps the value of an imported module from becoming the program's.
 */
@Register
public class LinkModules extends ResolvedToLinked {
  /** A pipeline that was saved before there were stamps does not name the passes that add them. */
  @Override
  protected Program translate(Resolved.Program p) {
    boolean isDone =
        ComparedFunctions.of(p).isEmpty()
            || p.descendants(HostFunction.class).contains(HostFunction.STAMP);
    return super.translate(isDone ? p : new StampOverloads().run(new StampFunctions().run(p)));
  }

  @Override
  protected Program program(Resolved.Program p) {
    List<Stmt> imported = stmts(p.modules().init().flatMap(Resolved.SourceModule::body));
    List<Stmt> main = stmts(p.modules().last().body());
    boolean hasValue = imported.exists(s -> s.definedName().isEmpty());
    return Program.of(
        Block.of(imported.appendAll(hasValue ? main.prepend(Evaluate.of(Undefined.of())) : main)));
  }
}
