package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.Language;
import dev.lamina.languages.source.ImperativeGrammar;
import dev.lamina.languages.source.SurfaceGrammar;
import dev.lamina.languages.source.TypedGrammar;

/** The constructs of all dialects, so that one parser serves them all. See {@link Narrowing}. */
@Language(
    lowersToParent = true,
    lowersTo = {SurfaceGrammar.class, ImperativeGrammar.class})
public interface ParsedGrammar extends TypedGrammar, ImperativeGrammar {}
