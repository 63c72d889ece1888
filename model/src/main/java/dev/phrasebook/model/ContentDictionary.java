package dev.phrasebook.model;

import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The declarations of one content dictionary. */
public final class ContentDictionary {
    private final String base;
    private final String name;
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

    /** Every generated dictionary on the class path, the standard ones first. This loads them all. */
    public static List<ContentDictionary> all() {
        return DictionaryRegistry.all();
    }

    public static Builder builder(String base, String name) {
        return new Builder(base, name);
    }

    public String base() {
        return base;
    }

    public String name() {
        return name;
    }

    /** The declarations, in the dictionary's order. */
    public List<Declaration> declarations() {
        return List.copyOf(declarations.values());
    }

    public Optional<Declaration> find(String symbolName) {
        return Optional.ofNullable(declarations.get(symbolName));
    }

    /**
     * The same object, in this dictionary's own class if one fits. That changes something only when a
     * dictionary has been generated twice, or was loaded after the object was made.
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

    /** Collects declarations. */
    public static final class Builder {
        private final String base;
        private final String name;
        private final List<Declaration.Draft> drafts = new ArrayList<>();

        private final Map<String, String> definitions = new HashMap<>();

        private Builder(String base, String name) {
            this.base = base;
            this.name = name;
        }

        /** Declares a symbol. The role may be empty; {@link Signature} shows how signatures are written. */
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
         * Gives a declared symbol its definition.
         *
         * @param definition the text that the processor's {@code DictionaryFiles.describe} gives for the symbol
         * @throws IllegalArgumentException if no such symbol has been declared
         */
        public Builder define(String symbol, String definition) {
            if (drafts.stream().noneMatch(draft -> draft.name().equals(symbol))) {
                throw new IllegalArgumentException("declare the symbol " + symbol + " before you define it");
            }
            definitions.put(symbol, definition);
            return this;
        }

        /** Takes one definition for each declared symbol, with semicolons between them, cut anywhere into pieces. */
        @ForGeneratedCode
        public Builder defineAll(String... pieces) {
            String[] texts = String.join("", pieces).split(";", -1);
            for (int i = 0; i < texts.length; i++) {
                definitions.put(drafts.get(i).name(), texts[i]);
            }
            return this;
        }

        /**
         * A dictionary with no classes. Add it to a phrasebook or an evaluator, which then know its symbols.
         *
         * @throws IllegalArgumentException if a signature names an unknown sort
         */
        public ContentDictionary build() {
            return new ContentDictionary(this, "", null);
        }

        /** A dictionary with classes, which readers use from now on. */
        @ForGeneratedCode
        public ContentDictionary build(String javaClass, Parts.Assembler assembler) {
            ContentDictionary dictionary = new ContentDictionary(this, javaClass, assembler);
            DictionaryRegistry.register(dictionary);
            return dictionary;
        }
    }
}
