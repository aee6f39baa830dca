package dev.lamina.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FixedPointTest {
  @Test
  void theSolutionOnAnyGraphIsWhatASearchFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int size = 1 + random.nextInt(12);
      List<List<Integer>> edges =
          List.fill(size, () -> List.fill(random.nextInt(3), () -> random.nextInt(size)));
      FixedPoint<Integer, Set<Integer>> reach =
          FixedPoint.ofSets(
              (node, others) -> HashSet.of(node).addAll(edges.get(node).flatMap(others::get)));
      for (int node = 0; node < size; node++) {
        assertThat(reach.get(node)).isEqualTo(FixedPoint.reachable(List.of(node), edges::get));
      }
    }
  }

  @Test
  void aLongCycleNeedsNoDeepStack() {
    int last = 200_000;
    FixedPoint<Integer, Boolean> reachesLast =
        FixedPoint.of(
            false,
            Boolean::logicalOr,
            (node, others) -> others.get((node + 1) % (last + 1)) || node == last);
    assertThat(reachesLast.get(0)).isTrue();
  }

  @Test
  void aValueCanBePushedToAnUnknownThatWasAlreadyRead() {
    FixedPoint<String, Integer> largest =
        FixedPoint.of(
            0,
            Math::max,
            (key, others) -> {
              if (!key.equals("main")) {
                return 0;
              }
              int seen = others.get("parameter");
              others.add("parameter", Math.min(seen + 1, 5));
              return seen;
            });
    assertThat(largest.get("main")).isEqualTo(5);
  }

  @Test
  void aValueThatGrowsForEverIsReported() {
    assertThatThrownBy(
            () ->
                FixedPoint.<String, Integer>of(0, Math::max, (key, all) -> all.get(key) + 1)
                    .get("n"))
        .hasMessageContaining("n keeps changing");
  }
}
