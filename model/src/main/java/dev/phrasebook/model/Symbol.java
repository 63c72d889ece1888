package dev.phrasebook.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A name with a fixed meaning, such as the operator {@code arith1.plus} or the constant {@code nums1.pi}. In OpenMath's
 * XML it is {@code <OMS cd="arith1" name="plus"/>}. A symbol is identified by its base, its
 * {@linkplain ContentDictionary dictionary} and its name.
 *
 * <p>The symbols of generated dictionaries are constants such as {@code Arith1.PLUS}, and {@link Exprs#symbol} makes
 * any symbol. Mathematical constants and attribution keys have generated subclasses.
 *
 * @param <S> the sort of what it stands for
 */
public non-sealed class Symbol<S extends Sort> extends Expr<S> {
    /** The base of the standard dictionaries, which the OpenMath Society publishes. */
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

    /** Returns the URL that tells this symbol's dictionary from others of the same name. It is never fetched. */
    public final String base() {
        return base;
    }

    /** Returns the name of the content dictionary: {@code arith1} for {@code arith1.plus}. */
    public final String dictionary() {
        return dictionary;
    }

    /** Returns the name within the dictionary: {@code plus} for {@code arith1.plus}. */
    public final String name() {
        return name;
    }

    /**
     * Returns the symbol's signature, description and definition. They are known if its dictionary has generated
     * classes, or if this instance came from {@link Declaration#symbol}.
     */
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
