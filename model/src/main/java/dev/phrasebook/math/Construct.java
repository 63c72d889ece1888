package dev.phrasebook.math;

import dev.phrasebook.model.Expr;

/**
 * A view of one object in the parts that people speak of. Each construct has a static {@code match}, and
 * what that finds in an object builds the same object again. So it looks through no attribution that it
 * could not put back.
 */
public interface Construct {
    /** The object that says this. */
    Expr<?> toExpr();
}
