package dev.phrasebook.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A symbol: {@code <OMS cd="arith1" name="plus"/>}. The classes of factories hold the known ones as
 * constants, and {@link Exprs#symbol} makes any. Constants and attribution keys have generated subclasses.
 *
 * @param <S> its sort
 */
public non-sealed class Symbol<S extends Sort> extends Expr<S> {
    /** The base of the OpenMath Society's dictionaries. */
    public static final String STANDARD_BASE = "http://www.openmath.org/cd";

    private final String base;
    private final String dictionary;
    private final String name;
    final @Nullable Declaration declaration;

    @ForGeneratedCode
    protected Symbol(Parts parts) {
        this(parts.declaration());
    }

    Symbol(Declaration declaration) {
        this(declaration.dictionary.base(), declaration.dictionary.name(), declaration.name, declaration);
    }

    Symbol(String base, String dictionary, String name, @Nullable Declaration declaration) {
        super((base.hashCode() * 31 + dictionary.hashCode()) * 31 + name.hashCode());
        this.base = base;
        this.dictionary = dictionary;
        this.name = name;
        this.declaration = declaration;
    }

    public final String base() {
        return base;
    }

    /** The name of its content dictionary. */
    public final String dictionary() {
        return dictionary;
    }

    public final String name() {
        return name;
    }

    /** What its dictionary says of it, if that dictionary has been generated. */
    public final Optional<Declaration> declaration() {
        return Optional.ofNullable(declaration);
    }

    @Override
    public final <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitSymbol(this);
    }

    @Override
    final boolean matchesShallowly(Expr<?> other) {
        return other instanceof Symbol<?> that
                && name.equals(that.name)
                && dictionary.equals(that.dictionary)
                && base.equals(that.base);
    }
}
