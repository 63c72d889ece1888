package example;

import static dev.phrasebook.cd.arith1.Arith1.power;
import static dev.phrasebook.cd.arith1.Arith1.times;
import static dev.phrasebook.cd.nums1.Nums1.PI;
import static dev.phrasebook.model.Literals.integer;

import dev.phrasebook.model.Expr;
import example.shapes.Area;
import example.shapes.Disc;
import example.shapes.Rectangle;
import example.shapes.ShapesVisitor;

/** A MathML form for programs that do not know this dictionary. */
public final class ShapesAsArithmetic implements ShapesVisitor<Expr<?>> {
    @Override
    public Expr<?> visitArea(Area node) {
        if (node.figure() instanceof Disc disc) {
            return times(PI, power(disc.radius(), integer(2)));
        }
        return node.figure() instanceof Rectangle rectangle ? times(rectangle.width(), rectangle.height()) : node;
    }

    @Override
    public Expr<?> visitDisc(Disc node) {
        return node;
    }

    @Override
    public Expr<?> visitRectangle(Rectangle node) {
        return node;
    }
}
