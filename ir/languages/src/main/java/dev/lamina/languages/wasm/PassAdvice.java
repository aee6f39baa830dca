package dev.lamina.languages.wasm;

import io.vavr.collection.List;

/** A back end that knows some of its own passes to be faulty. */
public interface PassAdvice {
  /** What to tell a user who asks for {@code passes} by name, as a sentence for each danger. */
  List<String> warningsAbout(List<String> passes);
}
