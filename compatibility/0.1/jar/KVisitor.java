/**
 * Handles every production of the nonterminals of {@link K}.
 */
public interface KVisitor<R> {
}
