package dev.lamina.languages.wasm;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Notation;
import io.vavr.collection.List;

/** The type of a WebAssembly function. */
@Bare
@Notation("($parameters)~ -> $results~")
public record Signature(List<ValueType> parameters, List<ValueType> results) {}
