import dev.lamina.ir.Pass;
import java.lang.Override;

/**
 * The base of passes from {@link K} to {@link K}, whose nodes are in scope.
 */
public abstract class KRewriter extends Pass<K.Program, K.Program> implements K {
  protected KRewriter() {
    super(K.GRAMMAR, K.GRAMMAR);
  }

  @Override
  protected K.Program translate(K.Program node) {
    return program(node).at(node.position());
  }

  protected K.Program program(K.Program node) {
    return K.Program.copyOf(node, node.value());
  }
}
