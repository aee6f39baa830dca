package dev.lamina.passes.source.arrays;

import dev.lamina.ir.Added;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.CheckedRewriter;
import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import dev.lamina.passes.source.arrays.internal.Mixing;
import io.vavr.collection.Set;
import java.util.function.Supplier;

/**
 * In a program that may use a pair as an array or the other way round, rewrites {@code pair(a, b)}
 * to {@code [a, b]} and {@code head(p)} to {@code p[0]}. Later languages take the two to be
 * different types, so every other program keeps pairs of two words, which never grow.
 */
@Register
@Added
@Translates(CheckedRewriter.class)
@Rule("(apply pair ,a ,b)           => (array-literal ,a ,b)")
@Rule("(apply open-pair ,a)         => (array-literal ,a (null))")
@Rule("(apply head ,p)              => (operate element ,p 0)")
@Rule("(apply tail ,p)              => (operate element ,p 1)")
@Rule("(apply set-tail ,p ,x)       => (operate set-element ,p 1 ,x)")
@Rule("(operate replace-head ,p ,x) => (operate set-element ,p 0 ,x)")
@Rule("(operate replace-tail ,p ,x) => (operate set-element ,p 1 ,x)")
@Rule(
    "(apply is-pair ,x) => (let t ,x (if (operate is-array t) (apply equal (operate array-length t) 2) false))")
public class MakePairsArrays extends MakePairsArraysRules {
  /** The parameters that get a list of arguments, which the runtime makes of pairs. */
  private final Supplier<Set<Name>> lists =
      analysis(
          p ->
              p.descendants(Apply.class)
                  .filter(e -> e.primitive() == Primitive.VARIADIC)
                  .flatMap(e -> e.descendants(Lambda.class).take(1).flatMap(Lambda::parameters))
                  .toSet());

  @Override
  protected Program program(Program p) {
    return Mixing.mayOccurIn(p) ? super.program(p) : p;
  }

  @Rule("(check pair ,value ,role)")
  Expr checkedPair(Expr value, String role) {
    Variable t = Variable.of(fresh("t"));
    Expr failure = Fail.of(Faults.mismatch(Type.PAIR, role), t);
    return Let.of(t.name(), expr(value), If.of(expr(Apply.of(Primitive.IS_PAIR, t)), t, failure));
  }

  @Rule(
      """
      (lambda ,origin [,list] ,body)
      => (lambda ,origin [pairs]
           (procedures
             [(procedure copy ,origin [rest last]
                (if (apply is-null rest)
                  rest
                  (let next (array-literal (apply head rest) (null))
                    (sequence (operate set-element last 1 next) (invoke copy (apply tail rest) next)))))]
             (let front (array-literal (null) (null))
               (sequence (invoke copy pairs front) (let ,list (operate element front 1) ,body)))))
      """)
  boolean getsArguments(Name list) {
    return lists.get().contains(list);
  }
}
