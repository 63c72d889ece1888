package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.rules.MathmlDialect.Decision;
import dev.phrasebook.internal.mathml.syntax.Ci;
import dev.phrasebook.internal.mathml.syntax.Cn;
import dev.phrasebook.internal.mathml.syntax.Csymbol;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.mathml.syntax.OperatorElement;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.mathml.syntax.Tendsto;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.internal.TendsTo;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts identifiers, numbers, symbols and empty operator elements. Names in quotes are rules in appendix F of MathML
 * 4.
 */
record TokenRules(FormulaScope scope, MathmlDialect dialect, DeclareRules declarations) {
    private static final Set<String> TYPE = Set.of("type");
    private static final Set<String> TYPE_AND_BASE = Set.of("type", "base");
    private static final Set<String> IN_DICTIONARY = Set.of("type", "cd", "cdbase");
    private static final Set<String> BY_DICTIONARY_URL = Set.of("type", "definitionURL", "encoding");
    private static final Set<String> BY_OTHER_URL = Set.of("type", "definitionURL");

    /** Returns the symbol that a {@code definitionURL} names. See "Rewrite definitionURL and encoding attributes". */
    static Symbol<?> symbolAt(String url, MathmlDialect dialect) {
        Symbol<?> inDictionary = SymbolUrls.inDictionary(
                dialect.has(Decision.OLD_DICTIONARY_URLS_COUNT) ? SymbolUrls.modernized(url) : url);
        return inDictionary == null ? SymbolUrls.external(url) : inDictionary;
    }

    /**
     * {@code <ci type="real">x</ci>} is the variable x with {@code type -> real_type}. See "Rewrite: ci type
     * annotation".
     */
    Expr<?> identifier(Ci node) {
        Foreign presentation = node.presentation();
        Variable<?> variable = Variables.any(
                presentation == null ? FormulaNames.nameOf(node) : scope.names().variableName(presentation));
        if (presentation == null && node.tag().attributes().isEmpty() && declarations.isEmpty()) {
            return variable;
        }
        declarations.doubtIfOutOfScope(node.tag(), variable.name());
        if (presentation != null && !scope.binds(variable.name())) {
            scope.doubtIfAny(node.tag(), SuspiciousMarkup.ofIdentifier(presentation, scope));
        }
        return scope.attributed(variable, described(variable, node.tag(), presentation), node.tag(), TYPE);
    }

    /**
     * Converts presentation markup that is used as an operand to an identifier that is annotated with it, as in
     * "Rewrite: ci presentation mathml".
     */
    Expr<?> presented(Foreign presentation) {
        return Variables.any(scope.names().variableName(presentation))
                .with(Mathmlkeys.ALTERNATE_REPRESENTATION, presentation);
    }

    /**
     * Converts a {@code <cn>}, using {@link NumberRules} for its text. A type that the resulting number does not
     * express is kept as an annotation. Presentation inside it follows "Rewrite: cn presentation mathml".
     */
    Expr<?> number(Cn node) {
        String type = node.tag().token("type");
        String base = node.tag().token("base");
        boolean divided = node.parts().size() > 1;
        List<Expr<?>> parts = new ArrayList<>(node.parts().size());
        for (int i = 0; i < node.parts().size(); i++) {
            Cn.Part part = node.parts().get(i);
            String text = WhiteSpace.collapse(part.text());
            if (part.presentation() != null) {
                parts.add(presented(part.presentation()));
            } else {
                parts.add(divided ? NumberRules.part(type, i, base, text) : NumberRules.single(type, base, text));
            }
        }
        Expr<?> number = divided ? NumberRules.compound(type, parts) : parts.get(0);
        boolean typeIsConsumed = divided
                || type.isEmpty()
                || type.equals("constant")
                || (NumberRules.isKnownType(type) && !(number instanceof Bindable));
        return scope.attributed(
                number, typeIsConsumed ? List.of() : List.of(TypeNames.pair(type)), node.tag(), TYPE_AND_BASE);
    }

    /**
     * {@code <csymbol cd="arith1">plus</csymbol>} is that symbol, whatever URL it also has. For its type, see
     * "Rewrite: csymbol type annotation".
     */
    Expr<?> symbol(Csymbol node) {
        Tag tag = node.tag();
        Foreign presentation = node.presentation();
        String text = presentation == null ? WhiteSpace.collapse(node.text()) : PresentationMarkup.name(presentation);
        String dictionary = tag.token("cd");
        String url = tag.token("definitionURL");
        if (dictionary.isEmpty() && !url.isEmpty()) {
            return byUrl(tag, url, text, presentation);
        }
        if (text.isEmpty()) {
            throw new Fault("<csymbol> is empty; expected the name of a symbol");
        }
        Symbol<?> symbol = dictionary.isEmpty()
                ? SymbolUrls.unspecified(
                        presentation == null ? text : scope.names().symbolName(presentation))
                : Exprs.symbol(
                        Objects.requireNonNullElse(tag.attribute("cdbase"), Symbol.STANDARD_BASE), dictionary, text);
        return scope.attributed(symbol, described(symbol, tag, presentation), tag, IN_DICTIONARY);
    }

    /** {@code <plus/>} is {@code arith1.plus}, unless a URL redefines it. See "Rewrite: element". */
    Expr<?> operator(OperatorElement node) {
        Operator operator = node.operator();
        Tag tag = node.tag();
        if (tag.attributes().isEmpty()) {
            return operator.symbol();
        }
        String url = tag.token("definitionURL");
        if (!url.isEmpty()) {
            return byUrl(tag, url, tag.name(), null);
        }
        String type = tag.token("type");
        if (operator.isSetOperator() && type.equals("multiset")) {
            return scope.attributed(operator.multisetSymbol(), List.of(), tag, TYPE);
        }
        return scope.attributed(
                operator.symbol(), isImplied(operator, type) ? List.of() : List.of(TypeNames.pair(type)), tag, TYPE);
    }

    /** {@code <tendsto/>} is an identifier that is annotated with the element. See "Rewrite: tendsto". */
    Expr<?> tendsto(Tendsto node) {
        return scope.attributed(TendsTo.arrow(node.tag().token("type")), List.of(), node.tag(), TYPE);
    }

    /** Returns whether the operator's symbol already implies the {@code type} attribute, which can then be dropped. */
    private boolean isImplied(Operator operator, String type) {
        if (type.isEmpty() || (operator.isSetOperator() && type.equals("set"))) {
            return true;
        }
        return dialect.has(Decision.OPERATORS_IMPLY_THEIR_TYPES)
                && switch (operator.own()) {
                    case INTEGER1_QUOTIENT, INTEGER1_REMAINDER, INTEGER1_FACTORIAL -> type.equals("integer");
                    case ARITH1_ROOT -> type.equals("principal_branch") || type.equals("principle_branch");
                    case ARITH1_DIVIDE -> true;
                    default -> false;
                };
    }

    /**
     * Converts a token with a {@code definitionURL}. A dictionary URL identifies the symbol fully. With any other URL,
     * the token's text and {@code encoding} are kept as attributions.
     */
    private Expr<?> byUrl(Tag tag, String url, String label, @Nullable Foreign presentation) {
        Symbol<?> symbol = symbolAt(url, dialect);
        boolean external = symbol.base().equals(url);
        List<Attribution.Pair> pairs = described(symbol, tag, presentation);
        if (external && presentation == null && !label.equals(symbol.name())) {
            pairs.add(new Attribution.Pair(Mathmlextra.LABEL, Literals.string(label)));
        }
        return scope.attributed(symbol, pairs, tag, external ? BY_OTHER_URL : BY_DICTIONARY_URL);
    }

    /** Returns the pairs for a token's type, its declared properties and its presentation, in that order. */
    private List<Attribution.Pair> described(Expr<?> token, Tag tag, @Nullable Foreign presentation) {
        List<Attribution.Pair> pairs = new ArrayList<>(2);
        String type = tag.token("type");
        if (!type.isEmpty()) {
            pairs.add(
                    TypeNames.pair(type.equals("fn") && dialect.has(Decision.TYPE_FN_IS_FUNCTION) ? "function" : type));
        }
        for (Attribution.Pair declared : declarations.of(token)) {
            if (type.isEmpty() || !declared.key().equals(Mathmltypes.TYPE)) {
                pairs.add(declared);
            }
        }
        if (presentation != null) {
            pairs.add(new Attribution.Pair(Mathmlkeys.ALTERNATE_REPRESENTATION, presentation));
        }
        return pairs;
    }
}
