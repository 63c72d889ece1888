package dev.phrasebook;

import dev.phrasebook.model.Expr;
import java.io.Serializable;

/**
 * An object, and where it was read.
 *
 * @param expr the object
 * @param position where it starts
 */
public record Formula(Expr<?> expr, Position position) implements Serializable {}
