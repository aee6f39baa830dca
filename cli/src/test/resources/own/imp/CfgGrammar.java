import dev.lamina.ir.*;
import io.vavr.collection.*;

/** Basic blocks. The first block of a function is its entry. */
@Language(
    removing = {
      ImpGrammar.Let.class,
      ImpGrammar.SetBang.class,
      ImpGrammar.While.class,
      ImpGrammar.If.class,
      ImpGrammar.Begin.class,
      ImpGrammar.Def.class
    })
public interface CfgGrammar extends MonGrammar {
  record Program(List<Fun> funs, Fun main) implements Interpretable, Verifiable {
    public String interpret(Execution run) {
      Env[] top = new Env[1];
      top[0] =
          new Env(run, funs.toMap(Fun::name, f -> args -> f.call(top[0], args)), HashMap.empty());
      return String.valueOf(main.call(top[0], List.empty()));
    }

    public void verify(Verification v) {
      for (Fun f : funs.append(main)) {
        List<Name> labels = f.blocks().map(Block::label);
        if (labels.isEmpty() || labels.distinct().size() != labels.size())
          v.report(f, "labels must be distinct");
        for (Block b : f.blocks())
          if (!labels.containsAll(b.end().targets())) v.report(b, "jump to no block");
      }
    }
  }

  @Defines
  record Fun(Name name, List<Name> params, List<Block> blocks) {
    long call(Env top, List<Long> args) {
      Env e = params.zip(args).foldLeft(top, (in, p) -> in.bind(p._1(), p._2()));
      Map<Name, Block> table = blocks.toMap(Block::label, b -> b);
      for (Block b = blocks.head(); ; ) {
        e.run().step(b);
        for (Stmt s : b.stmts()) e = s.exec(e);
        if (b.end() instanceof Return r) return r.value().eval(e);
        b =
            table
                .get(
                    b.end()
                        .targets()
                        .get(b.end() instanceof Branch t && t.test().eval(e) == 0 ? 1 : 0))
                .get();
      }
    }
  }

  record Block(Name label, List<Stmt> stmts, Tail end) {}

  interface Stmt {
    Env exec(Env e);
  }

  record Assign(Name name, Expr value) implements Stmt {
    public Env exec(Env e) {
      return e.bind(name, value.eval(e));
    }
  }

  record Do(Expr value) implements Stmt {
    public Env exec(Env e) {
      value.eval(e);
      return e;
    }
  }

  interface Tail {
    List<Name> targets();
  }

  record Return(Expr value) implements Tail {
    public List<Name> targets() {
      return List.empty();
    }
  }

  record Goto(Name label) implements Tail {
    public List<Name> targets() {
      return List.of(label);
    }
  }

  record Branch(Expr test, Name then, Name otherwise) implements Tail {
    public List<Name> targets() {
      return List.of(then, otherwise);
    }
  }
}
