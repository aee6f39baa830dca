package dev.lamina.languages.wrought.meaning;

import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import io.vavr.Tuple2;
import io.vavr.collection.List;

/** Where the interpreter keeps a value, as the bits of its scalars. */
public interface Location {
  List<Long> read();

  void write(List<Long> scalars);

  Location part(Layouts.Member field, Layouts layouts);

  /** A new variable. */
  static Location holding(List<Long> scalars) {
    return new InVariable(scalars.toJavaList(), 0, scalars.size());
  }

  /** Some of the scalars of a variable. */
  record InVariable(java.util.List<Long> cells, int start, int width) implements Location {
    @Override
    public List<Long> read() {
      return List.ofAll(cells.subList(start, start + width));
    }

    @Override
    public void write(List<Long> scalars) {
      scalars.forEachWithIndex((bits, i) -> cells.set(start + i, bits));
    }

    @Override
    public Location part(Layouts.Member field, Layouts layouts) {
      return new InVariable(cells, start + (int) field.index(), (int) layouts.width(field.type()));
    }
  }

  /** Scalars in memory, with any gaps between them left alone. */
  record InMemory(Machine machine, Type type, long address) implements Location {
    @Override
    public List<Long> read() {
      return machine.layouts.leaves(type).map(this::load);
    }

    private long load(Layouts.Leaf leaf) {
      long bits = machine.module.load(leaf.scalar().access(), address + leaf.offset());
      return leaf.scalar() == Scalar.BOOL ? Long.signum(bits) : bits;
    }

    @Override
    public void write(List<Long> scalars) {
      for (Tuple2<Layouts.Leaf, Long> each : machine.layouts.leaves(type).zip(scalars)) {
        machine.reveal(each._1().scalar(), each._2());
        machine.module.store(each._1().scalar().access(), address + each._1().offset(), each._2());
      }
    }

    @Override
    public Location part(Layouts.Member field, Layouts layouts) {
      return new InMemory(machine, field.type(), address + field.offset());
    }
  }
}
