package dev.lamina.check;

import io.vavr.collection.List;
import java.util.Collections;
import java.util.Random;
import java.util.function.Supplier;

/** Random choices, for a generator of programs. */
public final class Dice {
  /** One way to go on, which is taken in proportion to its weight. */
  public record Choice<T>(int weight, Supplier<T> make) {}

  private final Random random;

  public Dice(Random random) {
    this.random = random;
  }

  public static <T> Choice<T> weighing(int weight, Supplier<T> make) {
    return new Choice<>(weight, make);
  }

  public boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  public int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  public <T> T oneOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final <T> T oneOf(T... items) {
    return items[random.nextInt(items.length)];
  }

  @SafeVarargs
  public final <T> T choose(Choice<T>... choices) {
    int total = 0;
    for (Choice<T> choice : choices) {
      total += choice.weight();
    }
    int point = random.nextInt(total);
    int index = 0;
    while (point >= choices[index].weight()) {
      point -= choices[index++].weight();
    }
    return choices[index].make().get();
  }

  public <T> List<T> some(int least, int most, Supplier<T> make) {
    return List.range(0, between(least, most)).map(unused -> make.get());
  }

  public <T> List<T> distinct(int count, List<T> items) {
    java.util.List<T> shuffled = items.toJavaList();
    Collections.shuffle(shuffled, random);
    return List.ofAll(shuffled).take(count);
  }

  public <T> List<T> shuffled(List<T> items) {
    return distinct(items.size(), items);
  }
}
