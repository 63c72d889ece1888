package example;

import dev.phrasebook.cd.arith1.Arith1BaseVisitor;
import dev.phrasebook.cd.arith1.Arith1Visitor;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Numbers;
import example.shapes.Area;
import example.shapes.Disc;
import example.shapes.Rectangle;
import example.shapes.ShapesVisitor;

/** Computes sums of areas. It must handle every symbol of its own dictionary, but only one of arith1. */
public final class Evaluator extends Arith1BaseVisitor<Double> implements ShapesVisitor<Double> {
    /** The value of a number, or the area of a figure. */
    public double evaluate(Expr<?> expr) {
        return ShapesVisitor.visit(expr, this)
                .or(() -> Arith1Visitor.visit(expr, this))
                .orElseGet(() -> otherwise(expr));
    }

    @Override
    public Double visitArea(Area node) {
        return evaluate(node.figure());
    }

    @Override
    public Double visitDisc(Disc node) {
        return Math.PI * Math.pow(evaluate(node.radius()), 2);
    }

    @Override
    public Double visitRectangle(Rectangle node) {
        return evaluate(node.width()) * evaluate(node.height());
    }

    @Override
    public Double visitPlus(Plus node) {
        return node.terms().stream().mapToDouble(this::evaluate).sum();
    }

    @Override
    protected Double otherwise(Expr<?> node) {
        return Numbers.toDouble(node).orElseThrow(() -> new IllegalArgumentException("cannot evaluate " + node));
    }
}
