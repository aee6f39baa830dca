package dev.lamina.backend.binaryen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds a function's checks: the branches of which just one way is <em>doomed</em>, in that all its
 * paths end at {@code unreachable}. That holds for the checks of any language, however they are
 * lowered.
 */
final class Checks {
  private final List<Instruction> code;
  private final BitSet doomed = new BitSet();
  private final BitSet checks = new BitSet();

  /** A construct whose end has been passed, going backwards. */
  private static final class Open {
    final boolean isBranchDoomed;
    final boolean isEndDoomed;
    boolean isElseDoomed;

    Open(boolean isLoop, boolean isEndDoomed) {
      this.isBranchDoomed = isEndDoomed && !isLoop;
      this.isEndDoomed = isEndDoomed;
      this.isElseDoomed = isEndDoomed;
    }
  }

  private final ArrayList<Open> open = new ArrayList<>();

  private Checks(List<Instruction> code) {
    this.code = code;
  }

  /** Their indices among the instructions. */
  static BitSet in(Body body) {
    Checks search = new Checks(body.instructions());
    BitSet loopEnds = search.loopEnds();
    for (int i = body.instructions().size() - 1; i >= 0; i--) {
      search.doomed.set(i, search.isDoomed(i, loopEnds));
    }
    return search.checks;
  }

  private BitSet loopEnds() {
    BitSet ends = new BitSet();
    BitSet loopsByDepth = new BitSet();
    int depth = 0;
    for (int i = 0; i < code.size(); i++) {
      switch (code.get(i).name()) {
        case "block", "loop", "if" -> loopsByDepth.set(++depth, code.get(i).name().equals("loop"));
        case "end" -> ends.set(i, loopsByDepth.get(depth--));
        default -> {}
      }
    }
    return ends;
  }

  private boolean isDoomed(int index, BitSet loopEnds) {
    Instruction it = code.get(index);
    boolean next = doomed.get(index + 1);
    return switch (it.name()) {
      case "unreachable" -> true;
      case "return", "return_call", "return_call_indirect" -> false;
      case "br" -> target(it.index()).isBranchDoomed;
      case "br_table" -> it.immediates().forAll(depth -> target(depth.intValue()).isBranchDoomed);
      case "br_if" -> fork(index, next, target(it.index()).isBranchDoomed);
      case "if" -> fork(index, next, open.remove(open.size() - 1).isElseDoomed);
      case "else" -> {
        target(0).isElseDoomed = next;
        yield target(0).isEndDoomed;
      }
      case "end" -> {
        open.add(new Open(loopEnds.get(index), next));
        yield next;
      }
      case "block", "loop" -> {
        open.remove(open.size() - 1);
        yield next;
      }
      default -> next;
    };
  }

  private boolean fork(int index, boolean one, boolean other) {
    checks.set(index, one != other);
    return one && other;
  }

  private Open target(int depth) {
    return open.get(open.size() - 1 - depth);
  }
}
