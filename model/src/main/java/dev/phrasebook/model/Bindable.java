package dev.phrasebook.model;

/** A variable, with or without attributions: what a {@link Binding} can bind. */
public sealed interface Bindable permits Variable, AttributedVariable {
    /** The name of the variable. */
    String name();

    /** Returns this same object, typed as an {@link Expr}. */
    Expr<?> asExpr();
}
