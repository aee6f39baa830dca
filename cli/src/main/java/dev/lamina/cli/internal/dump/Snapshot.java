package dev.lamina.cli.internal.dump;

import dev.lamina.ir.Listing;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline.Stage;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;

/** A program as one step left it: a tree, or the back end's text. */
public sealed interface Snapshot permits Snapshot.Tree, WasmText {
  /** What {@code --after} calls the step. */
  public String name();

  /** What the step does, in a sentence. */
  public String rule();

  public Duration time();

  public String language();

  /** The ending of a file that holds this, without its dot. */
  String ending();

  /** How many lines of a listing only name the language. */
  public int headingLines();

  /** The back end's text looks the same in every style. */
  public Listing listing(int width, boolean showsLibrary, Listing.Style style);

  public default Listing listing(int width, boolean showsLibrary) {
    return listing(width, showsLibrary, Listing.Style.DUMP);
  }

  /** The definitions of {@code function}. */
  List<Listing> definitions(String function, int width, Listing.Style style);

  /**
   * Whether a user who asks for {@code wanted} means {@code name}, to which passes may have added a
   * prefix and a number, as in {@code source/f.2}.
   */
  static boolean answersTo(String name, String wanted) {
    String local = name.substring(name.indexOf('/') + 1);
    return name.equals(wanted)
        || local.equals(wanted)
        || name.replaceFirst("\\.\\d+$", "").equals(wanted)
        || local.replaceFirst("\\.\\d+$", "").equals(wanted);
  }

  /** What a pass gave; or, without a stage, the front end. */
  public record Tree(Node program, Option<Stage> stage) implements Snapshot {
    @Override
    public String name() {
      return stage.map(each -> each.step().name()).getOrElse(PassHistory.READ);
    }

    @Override
    public String rule() {
      return stage.map(each -> each.step().rule()).getOrElse("Reads the program's text as a tree.");
    }

    @Override
    public Duration time() {
      return stage.map(Stage::time).getOrElse(Duration.ZERO);
    }

    @Override
    public String language() {
      return program.grammar().name();
    }

    @Override
    public String ending() {
      return "lir";
    }

    @Override
    public int headingLines() {
      return 1;
    }

    @Override
    public Listing listing(int width, boolean showsLibrary, Listing.Style style) {
      return Listing.of(program, width, showsLibrary, style);
    }

    @Override
    public List<Listing> definitions(String function, int width, Listing.Style style) {
      return program
          .descendants(Node.class)
          .filter(node -> node.definedName().exists(name -> answersTo(name.toString(), function)))
          .map(node -> Listing.ofDefinition(node, width, style));
    }
  }
}
