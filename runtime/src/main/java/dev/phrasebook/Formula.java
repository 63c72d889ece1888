package dev.phrasebook;

import dev.phrasebook.model.Expr;
import java.io.Serializable;

/**
 * A formula together with the place where it was read.
 *
 * @param expr the formula's tree
 * @param position where the formula starts in its input
 */
public record Formula(Expr<?> expr, Position position) implements Serializable {}
