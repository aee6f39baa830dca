package dev.lamina.languages.blocks.meaning;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Operator;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** One instruction as the {@link Machine} runs it, with numbers for its names. */
final class Code {
  enum Form {
    LITERAL,
    COPY,
    ARITHMETIC,
    OPERATION,
    BRANCH,
    JUMP,
    CALL,
    RETURN,
    MOVE,
    FAIL
  }

  /** A function's code. Its parameters are its first slots. */
  static final class Body {
    final Routine source;
    final byte[] parameterTags;
    final byte resultTag;
    final ArrayList<Name> slots = new ArrayList<>();
    Code[] code = {};

    Body(Routine source) {
      this.source = source;
      parameterTags = new byte[source.parameters().size()];
      source.parameters().forEachWithIndex((each, i) -> parameterTags[i] = Tags.of(each.type()));
      resultTag = source.result().map(Tags::of).getOrElse(Tags.UNSET);
    }
  }

  private static final int[] NO_SLOTS = {};

  final Form form;

  /** The record that this came from, for its position. */
  final Object rule;

  /** 0 for what is no instruction in Bril. */
  int cost = 1;

  int target;
  int[] operands = NO_SLOTS;
  int first;
  int second;
  Operator operator = Operator.ADD;
  byte operandTag;
  byte resultTag;
  long bits;

  /** Where a jump goes, or a branch for true and for false. */
  int then;

  int otherwise;
  int[] targets = NO_SLOTS;
  @Nullable Body callee;
  String message = "";

  Code(Form form, Object rule) {
    this.form = form;
    this.rule = rule;
  }
}
