package example;

import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Variable;
import example.shapes.Area;
import example.shapes.Disc;
import example.shapes.Rectangle;

/** Computes sums of areas. A figure translates to its area. */
public final class Areas extends FiguresTranslator<Double> {
    @Override
    public Double visitArea(Area node) {
        return translate(node.figure());
    }

    @Override
    public Double visitDisc(Disc node) {
        return Math.PI * Math.pow(translate(node.radius()), 2);
    }

    @Override
    public Double visitRectangle(Rectangle node) {
        return translate(node.width()) * translate(node.height());
    }

    @Override
    public Double visitPlus(Plus node) {
        return node.terms().stream().mapToDouble(this::translate).sum();
    }

    @Override
    public Double visitNumber(Quantity number) {
        return number.doubleValue();
    }

    @Override
    public Double visitVariable(Variable<?> variable) {
        throw new IllegalArgumentException(variable.name() + " has no value");
    }

    @Override
    public Double visitCall(Application<?> call) {
        return visitOutside(call);
    }
}
