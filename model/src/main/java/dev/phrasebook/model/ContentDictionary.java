package dev.phrasebook.model;

import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A named collection of symbols, with the {@link Declaration} of each. OpenMath defines all its symbols in such
 * <em>content dictionaries</em>: {@code arith1}, for example, has {@code plus} and {@code times}.
 *
 * <p>A <em>generated</em> dictionary is one for which the annotation processor has written Java classes, as it has for
 * the standard ones. A dictionary can also be built at run time, without classes:
 *
 * <pre>{@code
 * ContentDictionary shapes = ContentDictionary.builder("http://example.org/cd", "shapes")
 *         .declare("area", "application", "(set shape) -> arithmetic", "The area of a shape.")
 *         .build();
 * Symbol<?> area = shapes.find("area").orElseThrow().symbol();
 * }</pre>
 */
public final class ContentDictionary {
    private final String base;
    private final String name;
    /** The qualified name of the generated class of factories, or empty if there is none. */
    final String javaClass;

    final Map<String, Declaration> declarations = new LinkedHashMap<>();

    private ContentDictionary(Builder builder, String javaClass, Parts.@Nullable Assembler assembler) {
        this.base = builder.base;
        this.name = builder.name;
        this.javaClass = javaClass;
        for (int i = 0; i < builder.drafts.size(); i++) {
            Declaration.Draft draft = builder.drafts.get(i);
            declarations.put(
                    draft.name(),
                    new Declaration(this, draft, builder.definitions.getOrDefault(draft.name(), ""), i, assembler));
        }
    }

    /** Returns every generated dictionary on the class path, the standard ones first. This loads them all. */
    public static List<ContentDictionary> all() {
        return DictionaryRegistry.all();
    }

    /**
     * Starts a dictionary with no symbols.
     *
     * @param base the URL that tells apart dictionaries of the same name. It is never fetched
     */
    public static Builder builder(String base, String name) {
        return new Builder(base, name);
    }

    /** Returns the URL that tells this dictionary from others of the same name. */
    public String base() {
        return base;
    }

    public String name() {
        return name;
    }

    /** Returns the declarations, in the order in which the dictionary has them. */
    public List<Declaration> declarations() {
        return List.copyOf(declarations.values());
    }

    /** Returns the declaration of the symbol with this name, such as {@code plus}, or empty if there is none. */
    public Optional<Declaration> find(String symbolName) {
        return Optional.ofNullable(declarations.get(symbolName));
    }

    /**
     * Returns an equal object that is an instance of this dictionary's generated class, if one fits, and otherwise the
     * object itself. This matters only if a dictionary has been generated twice, or was loaded after the object was
     * made. The object's arguments are not converted.
     */
    @ForGeneratedCode
    public Expr<?> adopt(Expr<?> expr) {
        Symbol<?> symbol = LeadingSymbol.of(expr);
        if (symbol == null || (symbol.declaration != null && symbol.declaration.dictionary == this)) {
            return expr;
        }
        Declaration own =
                symbol.dictionary().equals(name) && symbol.base().equals(base) ? declarations.get(symbol.name()) : null;
        if (own == null) {
            return expr;
        }
        if (expr.parts.length == 0) {
            return own.symbol();
        }
        Expr<?>[] parts = expr.parts.clone();
        parts[0] = own.symbol();
        return Exprs.rebuild(expr, parts);
    }

    /** Collects the declarations of a dictionary. {@link ContentDictionary#builder} makes one. */
    public static final class Builder {
        private final String base;
        private final String name;
        private final List<Declaration.Draft> drafts = new ArrayList<>();

        private final Map<String, String> definitions = new HashMap<>();

        private Builder(String base, String name) {
            this.base = base;
            this.name = name;
        }

        /**
         * Declares a symbol.
         *
         * @param symbol the symbol's name within the dictionary
         * @param role where the symbol may stand, as {@link Declaration#role} lists, or the empty string
         * @param signature what the symbol takes and gives, in the notation that {@link Signature} shows
         * @param description what the symbol means, in prose
         */
        public Builder declare(String symbol, String role, String signature, String description) {
            return declare(symbol, role, signature, description, "", "");
        }

        /** Declares a symbol with the names of its constant and factory. */
        @ForGeneratedCode
        public Builder declare(
                String symbol, String role, String signature, String description, String constant, String factory) {
            drafts.add(new Declaration.Draft(symbol, role, signature, description, constant, factory));
            return this;
        }

        /**
         * Gives a declared symbol its definition. The text is not checked until {@link Declaration#definition} is
         * called.
         *
         * @param definition the text that {@code DictionaryFiles.describe}, in the processor's module, gives for the
         *     symbol. It is an internal encoding, not infix
         * @throws IllegalArgumentException if no such symbol has been declared
         */
        public Builder define(String symbol, String definition) {
            if (drafts.stream().noneMatch(draft -> draft.name().equals(symbol))) {
                throw new IllegalArgumentException("declare the symbol " + symbol + " before you define it");
            }
            definitions.put(symbol, definition);
            return this;
        }

        /**
         * Sets the definitions of all declared symbols, in order. The pieces are concatenated and then split at
         * semicolons; an empty definition means none. There are several pieces because a class file limits the length
         * of a string.
         */
        @ForGeneratedCode
        public Builder defineAll(String... pieces) {
            String[] texts = String.join("", pieces).split(";", -1);
            for (int i = 0; i < texts.length; i++) {
                definitions.put(drafts.get(i).name(), texts[i]);
            }
            return this;
        }

        /**
         * Builds a dictionary with no generated classes. It is not registered globally: add it to each phrasebook or
         * evaluator that should know its symbols.
         *
         * @throws IllegalArgumentException if a signature names an unknown sort
         */
        public ContentDictionary build() {
            return new ContentDictionary(this, "", null);
        }

        /**
         * Builds a dictionary with generated classes, and registers it so that objects made later get those classes.
         */
        @ForGeneratedCode
        public ContentDictionary build(String javaClass, Parts.Assembler assembler) {
            ContentDictionary dictionary = new ContentDictionary(this, javaClass, assembler);
            DictionaryRegistry.register(dictionary);
            return dictionary;
        }
    }
}
