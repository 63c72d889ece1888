package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.SymbolUrls;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.mathml.Identifiers;
import dev.phrasebook.internal.mathml.Presentation;
import dev.phrasebook.internal.mathml.Tendsto;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.mathml.rules.NumberRules;
import dev.phrasebook.internal.mathml.rules.TypeNames;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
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

/** Identifiers, numbers, symbols and the empty operator elements. */
final class Tokens {
    private static final Set<String> TYPE = Set.of("type");
    private static final Set<String> TYPE_AND_BASE = Set.of("type", "base");
    private static final Set<String> IN_DICTIONARY = Set.of("type", "cd", "cdbase");
    private static final Set<String> BY_DICTIONARY_URL = Set.of("type", "definitionURL", "encoding");
    private static final Set<String> BY_OTHER_URL = Set.of("type", "definitionURL");

    private final ContentReader reader;

    Tokens(ContentReader reader) {
        this.reader = reader;
    }

    Expr<?> identifier(Element ci) {
        Foreign presentation = Presentation.inside(ci);
        Variable<?> variable = Variables.any(
                presentation == null
                        ? Identifiers.name(ci)
                        : reader.identifiers().variableName(presentation));
        if (presentation == null
                && ci.attributes().isEmpty()
                && reader.declarations().isEmpty()) {
            return variable;
        }
        return reader.attributed(variable, described(variable, ci, presentation), ci, TYPE);
    }

    /** Presentation in the place of an operand is an identifier that holds it. */
    Expr<?> presented(Foreign presentation) {
        return Variables.any(reader.identifiers().variableName(presentation))
                .with(Mathmlkeys.ALTERNATE_REPRESENTATION, presentation);
    }

    Expr<?> number(Element cn) {
        String type = cn.token("type");
        String base = cn.token("base");
        List<Expr<?>> parts = new ArrayList<>(2);
        boolean divided = !cn.children().isEmpty() && cn.children().stream().anyMatch(child -> child.is("sep"));
        String text = cn.text();
        int from = 0;
        for (int i = 0; i <= cn.children().size(); i++) {
            if (i < cn.children().size() && !cn.child(i).is("sep")) {
                continue;
            }
            if (i > from) {
                parts.add(presented(Presentation.of(cn, text, cn.children().subList(from, i))));
            } else {
                String trimmed = WhiteSpace.collapse(text);
                parts.add(
                        divided
                                ? NumberRules.part(type, parts.size(), base, trimmed)
                                : NumberRules.single(type, base, trimmed));
            }
            if (i < cn.children().size()) {
                cn.child(i).requireEmpty();
                text = cn.child(i).tail();
                from = i + 1;
            }
        }
        Expr<?> number = divided ? NumberRules.compound(type, parts) : parts.get(0);
        boolean typeIsSpent = divided
                || type.isEmpty()
                || type.equals("constant")
                || (NumberRules.isKnownType(type) && !(number instanceof Bindable));
        return reader.attributed(number, typeIsSpent ? List.of() : List.of(TypeNames.pair(type)), cn, TYPE_AND_BASE);
    }

    Expr<?> symbol(Element csymbol) {
        Foreign presentation = Presentation.inside(csymbol);
        String text = presentation == null ? WhiteSpace.collapse(csymbol.text()) : Presentation.name(presentation);
        String dictionary = csymbol.token("cd");
        String url = csymbol.token("definitionURL");
        if (dictionary.isEmpty() && !url.isEmpty()) {
            return byUrl(csymbol, url, text, presentation);
        }
        if (text.isEmpty()) {
            throw new Fault("<csymbol> is empty; expected the name of a symbol");
        }
        Symbol<?> symbol = dictionary.isEmpty()
                ? Exprs.symbol(
                        SymbolUrls.OWN_BASE,
                        SymbolUrls.UNSPECIFIED,
                        presentation == null ? text : reader.identifiers().symbolName(presentation))
                : Exprs.symbol(
                        Objects.requireNonNullElse(csymbol.attribute("cdbase"), Symbol.STANDARD_BASE),
                        dictionary,
                        text);
        return reader.attributed(symbol, described(symbol, csymbol, presentation), csymbol, IN_DICTIONARY);
    }

    Expr<?> operator(Operator operator, Element element) {
        element.requireEmpty();
        return element.attributes().isEmpty() ? operator.symbol() : withAttributes(operator, element);
    }

    private Expr<?> withAttributes(Operator operator, Element element) {
        String url = element.token("definitionURL");
        if (!url.isEmpty()) {
            return byUrl(element, url, element.name(), null);
        }
        String type = element.token("type");
        if (operator.isSetOperator() && type.equals("multiset")) {
            return reader.attributed(operator.multisetSymbol(), List.of(), element, TYPE);
        }
        return reader.attributed(
                operator.symbol(),
                isImplied(operator, type) ? List.of() : List.of(TypeNames.pair(type)),
                element,
                TYPE);
    }

    /** Whether the symbol says all that the type of its element does. */
    private boolean isImplied(Operator operator, String type) {
        if (type.isEmpty() || (operator.isSetOperator() && type.equals("set"))) {
            return true;
        }
        return reader.decides(MathmlDialect.Decision.OPERATORS_IMPLY_THEIR_TYPES)
                && switch (operator.own()) {
                    case INTEGER1_QUOTIENT, INTEGER1_REMAINDER, INTEGER1_FACTORIAL -> type.equals("integer");
                    case ARITH1_ROOT -> type.equals("principal_branch") || type.equals("principle_branch");
                    case ARITH1_DIVIDE -> true;
                    default -> false;
                };
    }

    Expr<?> tendsto(Element element) {
        element.requireEmpty();
        return reader.attributed(Tendsto.of(element.token("type")), List.of(), element, TYPE);
    }

    /** The symbol that a {@code definitionURL} names. */
    Symbol<?> symbolAt(String url) {
        Symbol<?> inDictionary = SymbolUrls.inDictionary(
                reader.decides(MathmlDialect.Decision.OLD_DICTIONARY_URLS_COUNT) ? SymbolUrls.modernized(url) : url);
        return inDictionary == null ? SymbolUrls.external(url) : inDictionary;
    }

    /** A dictionary's URL says everything. Beside any other, the label and encoding are kept. */
    private Expr<?> byUrl(Element element, String url, String label, @Nullable Foreign presentation) {
        Symbol<?> symbol = symbolAt(url);
        boolean external = symbol.base().equals(url);
        List<Attribution.Pair> pairs = described(symbol, element, presentation);
        if (external && presentation == null && !label.equals(symbol.name())) {
            pairs.add(new Attribution.Pair(Mathmlextra.LABEL, Literals.string(label)));
        }
        return reader.attributed(symbol, pairs, element, external ? BY_OTHER_URL : BY_DICTIONARY_URL);
    }

    /** The pairs for a token's type, what is declared of it, and its presentation. */
    private List<Attribution.Pair> described(Expr<?> token, Element element, @Nullable Foreign presentation) {
        List<Attribution.Pair> pairs = new ArrayList<>(2);
        String type = element.token("type");
        if (!type.isEmpty()) {
            pairs.add(TypeNames.pair(
                    type.equals("fn") && reader.decides(MathmlDialect.Decision.TYPE_FN_IS_FUNCTION)
                            ? "function"
                            : type));
        }
        for (Attribution.Pair declared : reader.declarations().of(token)) {
            if (type.isEmpty() || !declared.key().equals(Mathmltypes.TYPE)) {
                pairs.add(declared);
            }
        }
        if (presentation != null) {
            pairs.add(Presentation.pair(presentation));
        }
        return pairs;
    }
}
