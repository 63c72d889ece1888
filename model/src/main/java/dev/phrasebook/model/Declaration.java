package dev.phrasebook.model;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a dictionary says of one symbol, and what Java calls it. */
public final class Declaration {
    /** The texts of a declaration, as {@link ContentDictionary.Builder#declare} takes them. */
    record Draft(String name, String role, String signature, String description, String constant, String factory) {}

    final ContentDictionary dictionary;
    final String name;
    private final Draft draft;
    private final Signature signature;
    private final int index;
    private final Parts.@Nullable Assembler assembler;
    private final Symbol<?> symbol;
    private final String definitionText;

    /** Read on first use, since it names other dictionaries, which would all load with this one. */
    private volatile @Nullable Expr<?> definition;

    Declaration(
            ContentDictionary dictionary,
            Draft draft,
            String definitionText,
            int index,
            Parts.@Nullable Assembler assembler) {
        this.dictionary = dictionary;
        this.name = draft.name();
        this.draft = draft;
        this.definitionText = definitionText;
        this.signature = Signature.parse(draft.signature());
        this.index = index;
        this.assembler = assembler;
        this.symbol = assembler != null && isConstantOrKey()
                ? (Symbol<?>) assembler.create(index, new Parts(new Expr<?>[0], 0, this))
                : new Symbol<>(this);
    }

    public Symbol<?> symbol() {
        return symbol;
    }

    /** The role as dictionaries spell it, such as {@code semantic-attribution}, or empty if it has none. */
    public String role() {
        return draft.role();
    }

    public Signature signature() {
        return signature;
    }

    public String description() {
        return draft.description();
    }

    /**
     * What the symbol means in terms of others, if its dictionary defines it. For an operator that is a lambda, such as
     * {@code lambda(x, 1 / cos(x))} for {@code sec}. For a constant it is any formula.
     */
    public Optional<Expr<?>> definition() {
        if (definition == null && !definitionText.isEmpty()) {
            definition = DefinitionText.read(definitionText, dictionary);
        }
        return Optional.ofNullable(definition);
    }

    /** The qualified name of the constant that holds the symbol, if its dictionary has been generated. */
    public Optional<String> javaConstant() {
        return assembler == null ? Optional.empty() : Optional.of(dictionary.javaClass + "." + draft.constant());
    }

    /** The qualified name of the symbol's factory. Constants and attribution keys have none. */
    public Optional<String> javaFactory() {
        return assembler == null || isConstantOrKey()
                ? Optional.empty()
                : Optional.of(dictionary.javaClass + "." + draft.factory());
    }

    boolean hasClassFor(Signature.Shape shape, int arguments) {
        return assembler != null && signature.shape() == shape && signature.accepts(arguments);
    }

    Expr<?> assemble(Expr<?>[] parts) {
        return requireNonNull(assembler).create(index, new Parts(parts, parts.length, this));
    }

    private boolean isConstantOrKey() {
        return signature.shape() == Signature.Shape.CONSTANT || signature.shape() == Signature.Shape.KEY;
    }
}
