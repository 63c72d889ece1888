package dev.phrasebook.math;

import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;

/**
 * A view of one object in the parts that people speak of.
 *
 * <pre>
 * if (Construct.of(expr) instanceof Derivative derivative) {
 *     Expr&lt;?&gt; differentiated = derivative.operand().expression();
 * }
 * </pre>
 *
 * <p>Each construct also has a static {@code match}. What that finds in an object builds the same object again, so it
 * looks through no attribution that it could not put back.
 */
public interface Construct {
    /**
     * What people would call the object, or {@link Plain}. Attributions are looked through, both around the object and on
     * the lambdas, lists and intervals that a construct is made of. A number keeps its units.
     */
    static Construct of(Expr<?> expr) {
        return Recognition.of(expr);
    }

    /**
     * The construct with each of its parts mapped. This is how the library's other packages reach those; programs use
     * {@code Rewrites}.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know that Javadoc can hide a method.
    static Construct mapParts(Construct construct, PartMapper parts) {
        return ConstructParts.map(construct, parts);
    }

    /** The object that says this. */
    Expr<?> toExpr();
}
