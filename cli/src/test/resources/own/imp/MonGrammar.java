import dev.lamina.ir.*;

@Language
public interface MonGrammar extends ShrunkGrammar {
  @Subset(
      members = {Int.class, Bool.class, Void.class, Var.class},
      requiredBy = {Prim.class, Print.class, Call.class})
  interface Atom extends Expr {}
}
