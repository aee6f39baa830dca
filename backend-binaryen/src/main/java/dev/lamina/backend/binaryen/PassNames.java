package dev.lamina.backend.binaryen;

import dev.lamina.ir.Spelling;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;

/**
 * The passes that a user may ask for. Binaryen ends the process on a name that it does not know,
 * and some of its passes abort, print, or change what a module means. So this lists optimizations
 * that every supported version has, and that take any valid module without arguments.
 */
final class PassNames {
  static final List<String> ACCEPTED =
      List.of(
          """
          avoid-reinterprets coalesce-locals code-folding code-pushing const-hoisting dae \
          dae-optimizing dce dealign directize duplicate-function-elimination \
          duplicate-import-elimination inlining inlining-optimizing licm local-cse \
          memory-packing merge-blocks merge-locals once-reduction optimize-for-js \
          optimize-instructions pick-load-signs precompute precompute-propagate \
          remove-unused-brs remove-unused-module-elements remove-unused-names \
          remove-unused-nonfunction-module-elements reorder-functions reorder-locals rse \
          simplify-globals simplify-globals-optimizing simplify-locals simplify-locals-nonesting \
          simplify-locals-nostructure simplify-locals-notee simplify-locals-notee-nostructure \
          ssa ssa-nomerge untee vacuum"""
              .split(" ", -1));

  private PassNames() {}

  static void check(String name) {
    if (!ACCEPTED.contains(name)) {
      throw new UsageException(
          "'"
              + name
              + "' is not a Binaryen pass that Lamina can run; "
              + Spelling.suggestion(name, ACCEPTED)
                  .getOrElse("those are " + ACCEPTED.mkString(", ")));
    }
  }
}
