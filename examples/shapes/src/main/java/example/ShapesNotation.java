package example;

import dev.phrasebook.Notation;
import dev.phrasebook.model.Expr;
import example.shapes.Area;
import example.shapes.Disc;
import example.shapes.Rectangle;
import example.shapes.ShapesBaseVisitor;
import org.jspecify.annotations.Nullable;

/** How figures look in LaTeX and in a browser. */
public final class ShapesNotation extends ShapesBaseVisitor<@Nullable Notation> {
    @Override
    public Notation visitArea(Area node) {
        return Notation.fenced("|", "|", Notation.of(node.figure()));
    }

    @Override
    public Notation visitDisc(Disc node) {
        return Notation.subscript(Notation.name("D"), Notation.of(node.radius()));
    }

    @Override
    public Notation visitRectangle(Rectangle node) {
        return Notation.infix(Notation.of(node.width()), "×", Notation.of(node.height()), Notation.Precedence.PRODUCT);
    }

    /** Returns null for any other symbol, which is then shown as a named function. */
    @Override
    protected @Nullable Notation otherwise(Expr<?> node) {
        return null;
    }
}
