package dev.lamina.languages.wrought;

import dev.lamina.ir.Language;
import dev.lamina.languages.wasm.WasmGrammar;

/** Flattened, where only {@code if} chooses and only {@code loop} repeats. */
@Language(
    removing = {WroughtGrammar.For.class, WroughtGrammar.And.class, WroughtGrammar.Or.class},
    lowersTo = WasmGrammar.class)
public interface LoopedGrammar extends FlattenedGrammar {}
