package dev.lamina.languages.wasm;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;

/** A parameter or local variable of a WebAssembly function. */
@Bare
@Notation("$name: $type")
public record Slot(Name name, ValueType type) {}
