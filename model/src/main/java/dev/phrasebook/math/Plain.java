package dev.phrasebook.math;

import dev.phrasebook.model.Expr;

/** An object that is no other construct, such as {@code sin(x)}, without the attributions around it. */
public record Plain(Expr<?> expr) implements Construct {
    @Override
    public Expr<?> toExpr() {
        return expr;
    }
}
