package dev.lamina.ir.lisp;

import dev.lamina.ir.Name;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Rules of every form. */
@Translates(LispToSmall.class)
@Rule("(or ,a ,a) => ,a")
@Rule("(or ,a ,b) => (block (define t ,a) (if t t ,b))")
@Rule("(if (apply not ,c) ,a ,b) => (if ,c ,b ,a)")
@Rule("(if true ,a _) => ,a")
@Rule("(let [(,x ,e)...] ,body) => (call (lambda [(,x 'any')...] ,body) ,e...)")
@Rule("(let-star [(,x ,e)...] ,body) => (block (define ,x ,e)... ,body)")
@Rule("(apply + ,before... 0) => (apply + ,before...)")
@Rule("(break ,label #none) => (break ,label 0)")
@Rule("(assign ,x (var ,x)) => ,x")
@Rule("(get ,record 'size') => (call 'sizeOf' ,record)")
@Rule("(get 0 _) => 0")
@Rule("(get ,record length) => (get ,record count)")
@Rule("(call (lambda [,p] 0)) => (get (var ,p.name) ,p.suffixed(\"s\"))")
@Rule("(call (lambda [,p...] 7)) => (call 7 (var ,p.name)...)")
@Rule("(apply store ,all...) => (apply store ,count ,all...)")
public class Shrink extends ShrinkRules {
  @Rule("(apply + (num ,a) (num ,b))")
  Expr sum(long a, long b) {
    return Num.of(a + b);
  }

  @Rule("(apply / (num ,a) (num ,b)) => ,quotient")
  static Option<Num> quotient(long a, long b) {
    return Option.when(b != 0, () -> Num.of(a / b));
  }

  @Rule("(call ,f@(lambda _ ,body)) => ,body")
  boolean takesNothing(Lisp.Lambda f) {
    return f.parameters().isEmpty();
  }

  @Rule("(loop ,label ,body)")
  Expr shouting(Name label, Lisp.Expr body) {
    return Loop.of(label, Apply.of(Op.PRINT, expr(body)));
  }

  Expr count(List<Lisp.Expr> all) {
    return Num.of(all.size());
  }
}
