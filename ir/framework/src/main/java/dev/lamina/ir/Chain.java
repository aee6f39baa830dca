package dev.lamina.ir;

/** The default passes from one front end's language to a back end's. */
public interface Chain {
  /** The passes at an optimization level from 0 to 3. Their first and last languages never vary. */
  Pipeline<?, ?> pipeline(int level);

  /**
   * The language that it starts from. Override this, and other compilers need not load its passes.
   */
  default Grammar<?> firstLanguage() {
    return pipeline(0).from();
  }
}
