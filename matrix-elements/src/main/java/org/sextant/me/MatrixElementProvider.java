package org.sextant.me;

/**
 * Supplies another program's matrix elements. Implementations are found by {@link java.util.ServiceLoader}, and are
 * asked before the built-in ones, in the order of their names.
 */
public interface MatrixElementProvider {
    /** The name under which a run reports it. */
    String name();

    /** Makes an instance for one thread. It may be called from several threads at once. */
    MatrixElements create(ModelParameters parameters);
}
