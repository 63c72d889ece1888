package example;

import static dev.phrasebook.cd.arith1.Arith1.plus;
import static dev.phrasebook.model.Literals.integer;
import static example.shapes.Shapes.area;
import static example.shapes.Shapes.disc;
import static example.shapes.Shapes.rectangle;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import example.shapes.ShapesVisitor;

/** Builds a formula, converts it, and evaluates what comes back. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // area(integer(2)) would not compile: a number is no set.
        var total = plus(area(disc(integer(2))), area(rectangle(integer(2), integer(3))));

        String mathml = Phrasebook.standard().write(total, Format.MATHML);
        System.out.println(mathml);

        Expr<?> read = Phrasebook.standard().read(mathml);
        System.out.println("value: " + new Evaluator().evaluate(read));

        Phrasebook own = Phrasebook.builder()
                .mathmlForms(expr -> ShapesVisitor.visit(expr, new ShapesAsArithmetic()))
                .notations(expr -> ShapesVisitor.visit(expr, new ShapesNotation()))
                .build();
        System.out.println(own.write(total, Format.MATHML));
        System.out.println(own.write(total, Format.LATEX));
    }
}
