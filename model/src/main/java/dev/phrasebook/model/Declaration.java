package dev.phrasebook.model;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ContentDictionary} says about one symbol, and the names of the Java members generated for it.
 *
 * <pre>{@code
 * Declaration sine = Transc1.SIN.declaration().orElseThrow();
 * sine.role();          // application
 * sine.javaFactory();   // Optional[dev.phrasebook.cd.transc1.Transc1.sin]
 * }</pre>
 */
public final class Declaration {
    /** The texts of a declaration, as {@link ContentDictionary.Builder#declare} takes them. */
    record Draft(String name, String role, String signature, String description, String constant, String factory) {}

    final ContentDictionary dictionary;
    final String name;
    private final Draft draft;
    private final Signature signature;
    /** The symbol's position in its dictionary, by which the assembler picks its class. */
    private final int index;
    /** Makes instances of the generated classes. It is null if the dictionary has none. */
    private final Parts.@Nullable Assembler assembler;

    private final Symbol<?> symbol;
    private final String definitionText;

    /** Parsed on first use. It names symbols of other dictionaries, which would otherwise all load with this one. */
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

    /**
     * Returns where the symbol may stand: {@code application} (as a head), {@code binder}, {@code attribution} or
     * {@code semantic-attribution} (as a key), {@code error} or {@code constant}. It is the empty string if the
     * dictionary does not say.
     */
    public String role() {
        return draft.role();
    }

    public Signature signature() {
        return signature;
    }

    /** Returns the dictionary's description of the symbol, in prose. */
    public String description() {
        return draft.description();
    }

    /**
     * Returns the symbol's meaning in terms of other symbols, if its dictionary defines it. For an operator that is a
     * lambda, such as {@code lambda(x, 1 / cos(x))} for {@code sec}. For a constant it is any formula.
     *
     * @throws IllegalArgumentException if the text given to {@link ContentDictionary.Builder#define} is malformed
     */
    public Optional<Expr<?>> definition() {
        if (definition == null && !definitionText.isEmpty()) {
            definition = DefinitionText.read(definitionText, dictionary);
        }
        return Optional.ofNullable(definition);
    }

    /**
     * Returns the qualified name of the Java constant that holds the symbol, such as
     * {@code dev.phrasebook.cd.arith1.Arith1.PLUS}. It is empty if the dictionary has no generated classes.
     */
    public Optional<String> javaConstant() {
        return assembler == null ? Optional.empty() : Optional.of(dictionary.javaClass + "." + draft.constant());
    }

    /**
     * Returns the qualified name of the symbol's factory method, such as {@code dev.phrasebook.cd.arith1.Arith1.plus}.
     * It is empty for a constant or an attribution key, and if the dictionary has no generated classes.
     */
    public Optional<String> javaFactory() {
        return assembler == null || isConstantOrKey()
                ? Optional.empty()
                : Optional.of(dictionary.javaClass + "." + draft.factory());
    }

    /** Returns whether a generated class exists for the symbol in this shape, with this many arguments. */
    boolean hasClassFor(Signature.Shape shape, int arguments) {
        return assembler != null && signature.shape() == shape && signature.accepts(arguments);
    }

    /** Makes an instance of the symbol's generated class with these children. */
    Expr<?> assemble(Expr<?>[] parts) {
        return requireNonNull(assembler).create(index, new Parts(parts, parts.length, this));
    }

    private boolean isConstantOrKey() {
        return signature.shape() == Signature.Shape.CONSTANT || signature.shape() == Signature.Shape.KEY;
    }
}
