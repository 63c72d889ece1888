package example;

import dev.phrasebook.Notation;
import example.shapes.Area;
import example.shapes.Disc;
import example.shapes.Rectangle;
import example.shapes.ShapesVisitor;

/** How figures look in LaTeX and in a browser. */
public final class ShapesNotation implements ShapesVisitor<Notation> {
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
}
