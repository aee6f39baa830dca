package dev.lamina.passes.source.representation;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.FlatToRepresented;
import dev.lamina.languages.source.Local;
import dev.lamina.languages.source.Representation;
import dev.lamina.passes.source.representation.internal.Flows;
import io.vavr.collection.List;
import java.util.function.Supplier;

/**
 * Representation analysis: gives each variable, and each procedure's result, the narrowest
 * representation that fits all the values that can flow into it. So a number travels as an {@code
 * f64}, across invocations too.
 */
@Register
@Translates(FlatToRepresented.class)
@Rule("(let ,x ,value ,body)         => (let ,x ,chosen ,value ,body)")
@Rule("(define ,x ,value ,body)      => (define ,x ,chosen ,value ,body)")
@Rule("(procedure ,x ,names ,body)   => (procedure ,x ,locals ,chosen ,body)")
@Rule("(code ,f ,o ,names ,c ,xs ,e) => (code ,f ,o ,locals ,c ,xs ,e)")
public class InferRepresentations extends InferRepresentationsRules {
  private final Supplier<Flows> flows = analysis(Flows::new);

  Representation chosen(Name x) {
    return flows.get().into(x);
  }

  List<Local> locals(List<Name> names) {
    return names.map(name -> new Local(name, chosen(name)));
  }
}
