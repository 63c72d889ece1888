package example;

import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.plus;
import static example.shapes.Shapes.area;
import static example.shapes.Shapes.disc;
import static example.shapes.Shapes.rectangle;
import static example.shapes.Shapes.square;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import dev.phrasebook.rewrite.Rewrites;
import example.shapes.ShapesVisitor;

/** Builds a formula, converts it, and evaluates what comes back. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // area(integer(2)) would not compile: a number is no set.
        var total = plus(area(disc(integer(2))), area(rectangle(integer(1), integer(2))), area(square(integer(2))));

        String mathml = Phrasebook.standard().write(total, Format.MATHML);
        System.out.println(mathml);

        Expr<?> read = Phrasebook.standard().read(mathml);
        System.out.println("value: " + new Areas().translate(read));

        Phrasebook own = Phrasebook.builder()
                .notations(expr -> ShapesVisitor.visit(expr, new ShapesNotation()))
                .build();
        System.out.println(own.write(total, Format.LATEX));

        // This writes the square as the rectangle that it is defined as.
        System.out.println(
                own.write(Rewrites.expand(total, symbol -> symbol.dictionary().equals("shapes")), Format.LATEX));
    }
}
