import java.util.function.BinaryOperator;

/**
 * An analysis of {@link K}. By default a node's result combines its children's, in order.
 */
public abstract class KFold<R> implements KVisitor<R>, K {
  private final R empty;

  private final BinaryOperator<R> combine;

  protected KFold(R empty, BinaryOperator<R> combine) {
    this.empty = empty;
    this.combine = combine;
  }

  public R program(K.Program node) {
    R result = empty;
    return result;
  }
}
