package dev.lamina.backend.binaryen;

import dev.lamina.ir.BackEnd.Options;
import dev.lamina.ir.Node;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/**
 * Chooses and runs Binaryen's passes. The lists are short on purpose: each pass is one whose
 * changes from version 108 to 132 are known, and none merges code from two places in the source.
 *
 * <p>The passes take time with the square of a function's size and depth. So a large program is
 * only tidied below level 3, and a function that is large by itself is always left to the engine.
 */
final class Optimizer {
  private static final int MAX_NODES = 20_000;
  private static final int MAX_HINTED_ITEMS = 1_000;
  private static final int MAX_DEPTH = 1_000;

  private static final String TREE_SHAKING = "remove-unused-module-elements";

  /** Each list ends in dce, or an instruction that is never written would still leave its note. */
  private static final List<String> LEVEL_1 =
      passes(
          """
          dce remove-unused-names remove-unused-brs precompute simplify-locals vacuum \
          coalesce-locals reorder-locals merge-blocks vacuum dce""");

  private static final List<String> LEVEL_2 =
      passes(
          """
          dce remove-unused-names remove-unused-brs precompute simplify-locals-nostructure vacuum \
          dce reorder-locals remove-unused-brs coalesce-locals simplify-locals vacuum \
          coalesce-locals reorder-locals vacuum merge-blocks remove-unused-brs \
          remove-unused-names merge-blocks precompute vacuum dce""");

  /**
   * Binaryen does not tell what its default pipeline runs. This is close to that of version 108.
   */
  private static final List<String> DEFAULT =
      passes(
          """
          duplicate-function-elimination memory-packing once-reduction ssa-nomerge dce \
          remove-unused-names remove-unused-brs remove-unused-names optimize-instructions \
          pick-load-signs precompute-propagate code-pushing simplify-locals-nostructure vacuum \
          reorder-locals remove-unused-brs merge-locals coalesce-locals local-cse simplify-locals \
          vacuum reorder-locals coalesce-locals reorder-locals vacuum code-folding merge-blocks \
          remove-unused-brs remove-unused-names merge-blocks precompute-propagate \
          optimize-instructions rse vacuum dae-optimizing inlining-optimizing \
          duplicate-function-elimination simplify-globals-optimizing \
          remove-unused-module-elements directize""");

  /** To these all traps are alike, so they may change which of two a program reaches first. */
  private static final List<String> REORDERING =
      passes("simplify-locals simplify-locals-nostructure merge-blocks");

  /** This makes a {@code select} of nested tests, and a {@code br_if} of an {@code if}. */
  private static final List<String> RESHAPING = passes("remove-unused-brs");

  private final Options options;
  final boolean hasHints;
  private final List<KnownBug> bugs;
  private final boolean isSmall;
  private final boolean canLoadsFail;

  /** The program to give Binaryen. */
  final Wasm.Program program;

  Optimizer(Wasm.Program given, Options options, String version) {
    this.options = options;
    this.bugs = KnownBug.areAvoided() ? KnownBug.of(version) : List.empty();
    this.isSmall = hasWork() && isSmall(given);
    this.canLoadsFail = Traps.canLoadsFail(given);
    Wasm.Program prepared = hasWork() && !onlyTidies() ? prepared(given) : given;
    boolean takesHints = hasWork() && !isForeign() && given.items().size() <= MAX_HINTED_ITEMS;
    this.program = takesHints ? new BranchHints().run(prepared) : prepared;
    this.hasHints =
        program.items().lastOption().flatMap(Wasm.Item::definedName).contains(BranchHints.MARKER);
  }

  private static List<String> passes(String names) {
    return List.of(names.split(" ", -1));
  }

  static List<String> listed(int level) {
    return level == 1 ? LEVEL_1 : LEVEL_2;
  }

  /** What a level runs, as {@code --binaryen-passes} would ask for it. */
  static List<String> named(int level) {
    return KnownBug.areAvoided() ? listed(level) : DEFAULT;
  }

  boolean hasWork() {
    return options.passes().map(List::nonEmpty).getOrElse(options.level() > 0);
  }

  /** Whether the passes are not those of our lists, and so may copy expressions. */
  boolean isForeign() {
    return options.passes().isDefined() || (isSmall && !KnownBug.areAvoided());
  }

  boolean onlyTidies() {
    return !isForeign() && !isSmall && options.level() < 3;
  }

  private Wasm.Program prepared(Wasm.Program given) {
    boolean inlines = isSmall && !isForeign() && options.level() > 1;
    Wasm.Program result = inlines ? new InlineSmallFunctions().run(given) : given;
    for (KnownBug bug : bugs) {
      if (bug.remedy() instanceof KnownBug.Rewrite remedy) {
        result = remedy.rewrite().apply(result);
      }
    }
    return result;
  }

  void run(Arena arena, Declarations declared) {
    // Our lists need no level, and a higher one switches on newer parts of their passes.
    Binaryen.setLevel(isForeign() ? options.level() : 1);
    if (options.passes().isDefined()) {
      runOnModule(arena, options.passes().get());
    } else if (isForeign()) {
      Binaryen.optimize(arena.module);
    } else if (onlyTidies()) {
      runOnModule(arena, List.of(TREE_SHAKING, "reorder-locals"));
    } else {
      runOnModule(arena, List.of(TREE_SHAKING));
      for (Wasm.Function function : declared.remaining(program)) {
        if (isSmall || isSmall(function)) {
          List<String> passes = listed(options.level()).removeAll(skipped(function));
          long built = declared.function(function.name());
          Binaryen.runPassesOn(
              arena.module, built, arena.array(passes, arena::text), passes.size());
        }
      }
      runOnModule(arena, List.of(TREE_SHAKING));
    }
  }

  private List<String> skipped(Wasm.Function function) {
    return bugs.filter(
            bug -> bug.remedy() instanceof KnownBug.Skip skip && skip.pattern().test(function))
        .flatMap(KnownBug::passes)
        .appendAll(hasHints ? RESHAPING : List.empty())
        .appendAll(Traps.haveAnOrder(function, canLoadsFail) ? REORDERING : List.empty());
  }

  private static void runOnModule(Arena arena, List<String> passes) {
    passes.forEach(name -> Binaryen.runPass(arena.module, arena.text(name)));
  }

  private static boolean isSmall(Node tree) {
    Size size = Size.upTo(tree, MAX_NODES);
    return size.nodes() <= MAX_NODES && size.depth() <= MAX_DEPTH;
  }
}
