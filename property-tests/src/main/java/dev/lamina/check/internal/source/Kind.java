package dev.lamina.check.internal.source;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** What a value in a generated program of §3 is meant to be. */
enum Kind {
  NUMBER,
  /** 0, 1 or 2, as the counter of a loop is. */
  INDEX,
  BOOLEAN,
  STRING,
  /** A list of numbers, which is never circular. */
  LIST,
  /** A function from a number to a number. */
  STEP,
  /** An array of at least three numbers. */
  NUMBERS,
  /** An array of things, of any length and with holes. */
  BAG,
  /** A pair of things. */
  NODE,
  /** Anything. It may be circular, so nothing walks it but the printer. */
  THING;

  /** What the generator of §2 takes it for, if that may use it at all. */
  Option<Shape> shape() {
    return switch (this) {
      case NUMBER, BOOLEAN, STRING, LIST -> Option.some(Shape.Data.valueOf(name()));
      case INDEX -> NUMBER.shape();
      case STEP -> Option.some(new Shape.Fn(List.of(Shape.Data.NUMBER), Shape.Data.NUMBER));
      default -> Option.none();
    };
  }
}
