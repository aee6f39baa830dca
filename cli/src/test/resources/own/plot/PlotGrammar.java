import dev.lamina.ir.*;
import dev.lamina.languages.wasm.Console;
import io.vavr.collection.*;
import java.util.HashMap;

/** Statements over floats, with names as strings. It has no verifier and no front end. */
@Language(root = PlotGrammar.Script.class)
public interface PlotGrammar {
  record Script(List<Stmt> body) implements Interpretable {
    public String interpret(Execution run) {
      HashMap<String, Double> env = new HashMap<>();
      body.forEach(s -> s.exec(run, env));
      return "()";
    }
  }

  interface Stmt {
    void exec(Execution run, HashMap<String, Double> env);
  }

  record Put(String name, Expr value) implements Stmt {
    public void exec(Execution run, HashMap<String, Double> env) {
      env.put(name, value.eval(run, env));
    }
  }

  /** Java's own way to write a double. */
  record Point(Expr x, Expr y) implements Stmt {
    public void exec(Execution run, HashMap<String, Double> env) {
      run.write("(" + x.eval(run, env) + ", ");
      run.print(y.eval(run, env) + ")");
    }
  }

  record Below(Expr left, Expr right) implements Stmt {
    public void exec(Execution run, HashMap<String, Double> env) {
      run.print(String.valueOf(left.eval(run, env) < right.eval(run, env)));
    }
  }

  record Assert(Expr positive, List<Stmt> unless) implements Stmt {
    public void exec(Execution run, HashMap<String, Double> env) {
      if (!(positive.eval(run, env) > 0)) {
        unless.forEach(s -> s.exec(run, env));
        throw run.failure(run.positionOf(this).toString(), "it is not positive");
      }
    }
  }

  interface Expr {
    double eval(Execution run, HashMap<String, Double> env);
  }

  @Bare
  record Num(double value) implements Expr {
    public double eval(Execution run, HashMap<String, Double> env) {
      return value;
    }
  }

  @Bare
  record Get(String name) implements Expr {
    public double eval(Execution run, HashMap<String, Double> env) {
      if (!env.containsKey(name)) throw run.stuck(name + " has no value");
      return env.get(name);
    }
  }

  record Ask() implements Expr {
    public double eval(Execution run, HashMap<String, Double> env) {
      return Console.readFloat(run);
    }
  }

  record Minus(Expr left, Expr right) implements Expr {
    public double eval(Execution run, HashMap<String, Double> env) {
      return left.eval(run, env) - right.eval(run, env);
    }
  }

  record Over(Expr left, Expr right) implements Expr {
    public double eval(Execution run, HashMap<String, Double> env) {
      return left.eval(run, env) / right.eval(run, env);
    }
  }
}
