/**
 * Compiles systems of named equations, and their Jacobians. Read {@link dev.phrasebook.internal.system.SystemCompiler}
 * first.
 *
 * <p>{@code SystemGraph} translates the equations into one {@code Graph}, in which equal subexpressions share a node.
 * For a Jacobian, {@code Gradients} adds nodes for the derivatives. {@code GraphWriter} then writes the graph as a
 * program, which the package {@code eval} compiles.
 *
 * <p>A <em>slope</em> is the derivative of one node with respect to one of its own operands. A node is <em>flat</em> in
 * an operand if that slope is 0. A <em>gradient</em> is a node's derivatives with respect to the Jacobian's variables.
 */
package dev.phrasebook.internal.system;
