package dev.phrasebook.model;

/** What a binding can bind: a variable, with or without attributions. */
public sealed interface Bindable permits Variable, AttributedVariable {
    /** The name of the variable. */
    String name();

    /** This same object, as an expression. */
    Expr<?> asExpr();
}
