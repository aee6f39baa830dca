package dev.lamina.cli.internal.options;

import dev.lamina.ir.Node;
import dev.lamina.languages.blocks.meaning.Arguments;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;
import java.io.File;
import java.util.ArrayList;
import java.util.Stack;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The option that names an exported function to call. */
public final class InvokeOption {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[+-]?(inf|infinity|nan|0x\\p{XDigit}+|0[ob]\\d+|[\\d.]+(e[+-]?\\d+)?)");

  @Option(
      names = "--invoke",
      paramLabel = "NAME ARG...",
      hideParamSyntax = true,
      parameterConsumer = Words.class,
      description =
          "Call this export of a Swat or Wrought module, or Bril's main, and print its results.")
  java.util.List<String> words = new ArrayList<>();

  public List<String> words() {
    return List.ofAll(words);
  }

  /** A Bril program with these arguments as its own, for a command that interprets it. */
  public Node appliedTo(Node program) {
    if (words.isEmpty() || !(program instanceof Bril.Program bril)) {
      return program;
    }
    List<String> arguments = Arguments.afterMain(words());
    var unused = Arguments.bits(arguments, FilterOptions.parametersOfMain(bril));
    return bril.withArguments(arguments);
  }

  /** Takes the words up to the next option or file. A negative number is no option. */
  static final class Words implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
      if (rest.isEmpty() || rest.peek().startsWith("--")) {
        throw new ParameterException(command.commandLine(), "--invoke needs a function's name");
      }
      java.util.List<String> taken = new ArrayList<>();
      do {
        taken.add(rest.pop());
      } while (!rest.isEmpty() && isArgument(rest.peek()));
      option.setValue(taken);
    }

    private static boolean isArgument(String word) {
      return NUMBER.matcher(word).matches() || !(word.startsWith("-") || new File(word).isFile());
    }
  }
}
