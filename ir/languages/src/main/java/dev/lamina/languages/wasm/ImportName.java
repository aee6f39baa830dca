package dev.lamina.languages.wasm;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Notation;

/** Where a WebAssembly module finds something that it imports. */
@Bare
@Notation("$module.$field")
public record ImportName(String module, String field) {}
