import dev.lamina.ir.*;
import io.vavr.collection.*;

/** Siek's L_while with top-level functions. */
@Language(root = ImpGrammar.Program.class)
public interface ImpGrammar {
  record Program(List<Def> defs, Expr body) implements Interpretable, Verifiable {
    public String interpret(Execution run) {
      Env[] top = new Env[1];
      top[0] =
          new Env(run, defs.toMap(Def::name, d -> args -> d.call(top[0], args)), HashMap.empty());
      return String.valueOf(body.eval(top[0]));
    }

    public void verify(Verification v) {
      Scope top =
          new Scope(
              v,
              defs.toMap(Def::name, d -> new Scope.Sig(d.params().map(Param::type), d.result())),
              HashMap.empty());
      defs.forEach(
          d ->
              d.params()
                  .foldLeft(top, (s, p) -> s.bind(p.name(), p.type()))
                  .want(d.body(), d.result()));
      top.want(body, Ty.INT);
    }
  }

  @Defines
  record Def(Name name, List<Param> params, Ty result, Expr body) {
    long call(Env top, List<Long> args) {
      return body.eval(params.zip(args).foldLeft(top, (e, p) -> e.bind(p._1().name(), p._2())));
    }
  }

  interface Expr {
    long eval(Env e);

    Ty type(Scope s);
  }

  @Bare
  record Int(long value) implements Expr {
    public long eval(Env e) {
      return value;
    }

    public Ty type(Scope s) {
      return Ty.INT;
    }
  }

  @Bare
  record Bool(boolean value) implements Expr {
    public long eval(Env e) {
      return value ? 1 : 0;
    }

    public Ty type(Scope s) {
      return Ty.BOOL;
    }
  }

  record Void() implements Expr {
    public long eval(Env e) {
      return 0;
    }

    public Ty type(Scope s) {
      return Ty.VOID;
    }
  }

  @Bare
  record Var(Name name) implements Expr {
    public long eval(Env e) {
      return e.cell(name)[0];
    }

    public Ty type(Scope s) {
      return s.of(this, name);
    }
  }

  record Prim(Op op, List<Expr> args) implements Expr {
    public long eval(Env e) {
      e.run().step(this);
      return op.on(args.map(a -> a.eval(e)));
    }

    public Ty type(Scope s) {
      return s.apply(this, args, new Scope.Sig(op.operands, op.result));
    }
  }

  record And(Expr left, Expr right) implements Expr {
    public long eval(Env e) {
      return left.eval(e) != 0 ? right.eval(e) : 0;
    }

    public Ty type(Scope s) {
      s.want(left, Ty.BOOL);
      return s.want(right, Ty.BOOL);
    }
  }

  record Or(Expr left, Expr right) implements Expr {
    public long eval(Env e) {
      return left.eval(e) != 0 ? 1 : right.eval(e);
    }

    public Ty type(Scope s) {
      s.want(left, Ty.BOOL);
      return s.want(right, Ty.BOOL);
    }
  }

  @Chained
  record Let(Name name, Expr value, Expr body) implements Expr {
    public long eval(Env e) {
      return body.eval(e.bind(name, value.eval(e)));
    }

    public Ty type(Scope s) {
      return body.type(s.bind(name, value.type(s)));
    }
  }

  record SetBang(Name name, Expr value) implements Expr {
    public long eval(Env e) {
      long v = value.eval(e);
      e.cell(name)[0] = v;
      return 0;
    }

    public Ty type(Scope s) {
      s.want(value, s.of(this, name));
      return Ty.VOID;
    }
  }

  record While(Expr test, Expr body) implements Expr {
    public long eval(Env e) {
      while (test.eval(e) != 0) {
        e.run().step(this);
        body.eval(e);
      }
      return 0;
    }

    public Ty type(Scope s) {
      s.want(test, Ty.BOOL);
      body.type(s);
      return Ty.VOID;
    }
  }

  record If(Expr test, Expr then, Expr otherwise) implements Expr {
    public long eval(Env e) {
      return (test.eval(e) != 0 ? then : otherwise).eval(e);
    }

    public Ty type(Scope s) {
      s.want(test, Ty.BOOL);
      return s.want(otherwise, then.type(s));
    }
  }

  record Begin(List<Expr> effects, Expr last) implements Expr {
    public long eval(Env e) {
      effects.forEach(x -> x.eval(e));
      return last.eval(e);
    }

    public Ty type(Scope s) {
      effects.forEach(x -> x.type(s));
      return last.type(s);
    }
  }

  record Print(Expr value) implements Expr {
    public long eval(Env e) {
      e.run().print(String.valueOf(value.eval(e)));
      return 0;
    }

    public Ty type(Scope s) {
      s.want(value, Ty.INT);
      return Ty.VOID;
    }
  }

  record Call(Name function, List<Expr> args) implements Expr {
    public long eval(Env e) {
      e.run().step(this);
      return e.functions().get(function).get().apply(args.map(a -> a.eval(e)));
    }

    public Ty type(Scope s) {
      return s.functions()
          .get(function)
          .onEmpty(() -> s.out().report(this, "no function " + function))
          .map(sig -> s.apply(this, args, sig))
          .getOrElse(Ty.INT);
    }
  }
}
