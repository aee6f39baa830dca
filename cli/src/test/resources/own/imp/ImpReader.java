import dev.lamina.ir.*;
import io.vavr.collection.List;
import java.util.regex.*;

public class ImpReader implements FrontEnd {
  public String name() {
    return "imp";
  }

  public List<String> endings() {
    return List.of(".imp");
  }

  public Grammar<?> language() {
    return Imp.GRAMMAR;
  }

  record S(String atom, List<S> items, Position at) {
    boolean is(String k) {
      return atom == null && !items.isEmpty() && k.equals(items.head().atom);
    }

    S get(int i) {
      if (atom != null || i >= items.size()) throw new CompileException(at, "too few parts");
      return items.get(i);
    }

    Name name() {
      if (atom == null) throw new CompileException(at, "expected a name");
      return Name.of(atom);
    }
  }

  private static final Pattern TOKEN = Pattern.compile(";.*|[()\\[\\]]|[^\\s()\\[\\];]+");

  private List<S> items(SourceFile f, Matcher m, int open) {
    List<S> out = List.empty();
    while (m.find()) {
      String t = m.group();
      int start = m.start();
      if (t.startsWith(";")) continue;
      if (t.equals(")") || t.equals("]")) {
        if (open < 0) throw new CompileException(f.span(start, start + 1), "nothing to close");
        return out.reverse();
      }
      if (t.equals("(") || t.equals("[")) {
        List<S> in = items(f, m, start);
        out = out.prepend(new S(null, in, f.span(start, m.end())));
      } else out = out.prepend(new S(t, null, f.span(start, m.end())));
    }
    if (open >= 0) throw new CompileException(f.span(open, open + 1), "never closed");
    return out.reverse();
  }

  public Node read(SourceFile f, Options options) {
    List<S> all = items(f, TOKEN.matcher(f.text()), -1);
    if (all.isEmpty()) throw new CompileException(f.span(0, 0), "empty program");
    return Imp.Program.of(all.init().map(this::def), expr(all.last()))
        .at(f.span(0, f.text().length()));
  }

  private Ty type(S s) {
    return switch (s.name().text()) {
      case "Integer" -> Ty.INT;
      case "Boolean" -> Ty.BOOL;
      case "Void" -> Ty.VOID;
      default -> throw new CompileException(s.at, "expected a type");
    };
  }

  private Imp.Def def(S s) {
    if (!s.is("define")) throw new CompileException(s.at, "expected define");
    return Imp.Def.of(
            s.get(1).get(0).name(),
            s.get(1).items.tail().map(p -> new Param(p.get(0).name(), type(p.get(2)))),
            type(s.get(3)),
            expr(s.get(4)))
        .at(s.at);
  }

  private Imp.Expr expr(S s) {
    return bare(s).at(s.at);
  }

  private Imp.Expr bare(S s) {
    if (s.atom != null)
      return s.atom.matches("-?\\d{1,18}")
          ? Imp.Int.of(Long.parseLong(s.atom))
          : s.atom.matches("#[tf]") ? Imp.Bool.of(s.atom.equals("#t")) : Imp.Var.of(s.name());
    Name head = s.get(0).name();
    return switch (head.text()) {
      case "void" -> Imp.Void.of();
      case "and" -> Imp.And.of(expr(s.get(1)), expr(s.get(2)));
      case "or" -> Imp.Or.of(expr(s.get(1)), expr(s.get(2)));
      case "let" ->
          Imp.Let.of(s.get(1).get(0).get(0).name(), expr(s.get(1).get(0).get(1)), expr(s.get(2)));
      case "set!" -> Imp.SetBang.of(s.get(1).name(), expr(s.get(2)));
      case "while" -> Imp.While.of(expr(s.get(1)), expr(s.get(2)));
      case "if" -> Imp.If.of(expr(s.get(1)), expr(s.get(2)), expr(s.get(3)));
      case "begin" -> Imp.Begin.of(s.items.tail().init().map(this::expr), expr(s.items.last()));
      case "print" -> Imp.Print.of(expr(s.get(1)));
      default -> {
        List<Imp.Expr> args = s.items.tail().map(this::expr);
        yield List.of(Op.values())
            .find(o -> o.text.equals(head.text()))
            .<Imp.Expr>map(o -> Imp.Prim.of(o, args))
            .getOrElse(() -> Imp.Call.of(head, args));
      }
    };
  }
}
