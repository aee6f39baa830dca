package dev.lamina.frontend.wrought;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** What Wrought has in place of the names that C, Rust and JavaScript predefine. */
final class ForeignNames {
  /** Each line has a kind of name, some names, and after {@code =>} the advice for them. */
  private static final String TABLE =
      """
      type int int32_t isize => write s32
      type long int64_t => write s64
      type unsigned uint uint32_t usize size_t => write u32
      type uint64_t => write u64
      type char byte uint8_t => write u8 in memory, and u32 elsewhere
      type float => write f32
      type double number => write f64
      type boolean => write bool
      type void => a function without a result has no '->'
      type str string String => a string is a static, whose type is Slice[u8]
      type Vec Array => use a Slice[T] of the memory
      variable null NULL nullptr nil None => compare a pointer with the address 0
      variable True TRUE => write true
      variable False FALSE => write false
      variable NaN NAN => write 0.0 / 0.0
      variable Infinity INFINITY => write 1.0 / 0.0
      field len size count => a slice has 'address' and 'length'
      function sizeof size_of => write T::size
      function malloc calloc free realloc => the program manages the memory itself; memory::grow adds pages
      function memcpy memmove => write memory::copy(to, from, bytes), with addresses as u32
      function memset => write memory::fill(to, byte, bytes), with an address as u32
      function print println printf puts putchar log => import one: from env import WORD: fn(s32);
      function sqrt floor ceil trunc copysign => write f64::WORD or f32::WORD
      function abs fabs => write f64::abs or f32::abs; for an integer, max(x, -x)
      function sin cos tan exp => import it: from math import WORD: fn(f64) -> f64;
      function pow => import it: from math import pow: fn(f64, f64) -> f64;
      function abort exit panic assert unreachable => wasm::trap() ends the run
      function len strlen => a slice's length is s.length
      function int float double => a cast is written x as f64
      """;

  private static final Map<String, String> ADVICE =
      List.ofAll(TABLE.lines())
          .map(line -> line.split(" => ", 2))
          .flatMap(
              row -> {
                List<String> words = List.of(row[0].split(" ", -1));
                return words
                    .tail()
                    .map(word -> Tuple.of(words.head() + " " + word, row[1].replace("WORD", word)));
              })
          .toMap(entry -> entry);

  private ForeignNames() {}

  static Option<String> advice(String kind, String name) {
    return ADVICE.get(kind + " " + name);
  }
}
