package dev.phrasebook.math;

import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;

/**
 * A view of an expression as one piece of mathematical notation, such as a derivative or a sum, with named parts. The
 * tree for d/dx sin x is {@code diff(lambda[x -> sin(x)])(x)}; a {@link Derivative} gives you sin x and x without your
 * knowing that shape.
 *
 * <pre>{@code
 * Expr<?> expr = derivative(sin(x), x);
 * if (Construct.of(expr) instanceof Derivative derivative) {
 *     derivative.operand().expression();   // sin(x)
 * }
 * }</pre>
 *
 * <p>There are two ways to find a construct. {@link #of} tries them all, and ignores attributions (annotations) that
 * would hide the construct. The static {@code match} method of a construct tries that one alone, and is exact:
 * {@link #toExpr} of its result equals the expression that it was given. So {@code match} returns empty if the
 * construct would lose an attribution.
 */
public interface Construct {
    /**
     * Returns the construct that the expression is, or a {@link Plain} if it is none of the others.
     *
     * <p>Attributions are dropped if they are around the expression, on its operator, or on the lambdas, lists and
     * intervals that the construct is made of. Those on its operands are kept, and a number keeps its units.
     */
    static Construct of(Expr<?> expr) {
        return Recognition.of(expr);
    }

    /**
     * Rebuilds a construct with each of its parts passed through the mapper. This is public only for the library's
     * other packages; programs use {@code Rewrites}.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know that Javadoc can hide a method.
    static Construct mapParts(Construct construct, PartMapper parts) {
        return ConstructParts.map(construct, parts);
    }

    /** Builds the expression tree that this construct stands for. */
    Expr<?> toExpr();
}
