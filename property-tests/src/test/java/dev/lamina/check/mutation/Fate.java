package dev.lamina.check.mutation;

/** What became of a mutant. Where several passes use it, the latest of these counts. */
enum Fate {
  /** No program made the pass carry out the instruction. */
  UNREACHED,
  /** The pass always gave what the sound one does. */
  UNCHANGED,
  /** It gave other programs, but they behaved the same. */
  SURVIVED,
  KILLED
}
