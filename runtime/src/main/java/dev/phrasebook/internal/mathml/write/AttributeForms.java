package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.internal.core.SymbolUrls;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.mathml.Presentation;
import dev.phrasebook.internal.mathml.Tendsto;
import dev.phrasebook.internal.mathml.rules.AttributeRules;
import dev.phrasebook.internal.mathml.rules.TypeNames;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes an attribution as the attributes and content of its target's element, where that is valid and reads back. */
final class AttributeForms {
    private static final Set<String> TOKENS = Set.of("ci", "cn", "cs", "cbytes");

    private final Writing writing;
    private final Forms fallback;
    private final WritingDialect dialect;

    AttributeForms(Writing writing, Forms fallback, WritingDialect dialect) {
        this.writing = writing;
        this.fallback = fallback;
        this.dialect = dialect;
    }

    /** Writes the attribution, with the given form for a symbol at its core. */
    Element write(Attribution<?> node, Function<Symbol<?>, Element> symbolForm) {
        String tendsto = Tendsto.typeOf(node);
        if (tendsto != null) {
            return Tendsto.element(tendsto);
        }
        Expr<?> target = node.target();
        List<Attribution.Pair> pairs = node.pairs();
        if (target instanceof Attribution<?> inner) {
            return fallback.annotated(write(inner, symbolForm), pairs);
        }
        Element token =
                target instanceof Variable<?> || target instanceof Symbol<?> ? describedToken(target, pairs) : null;
        if (token != null) {
            return token;
        }
        Supplier<Element> bare =
                () -> target instanceof Symbol<?> symbol ? symbolForm.apply(symbol) : writing.unshared(target);
        if (AttributeRules.fromPairs(pairs) == null) {
            return fallback.annotated(target instanceof Symbol<?> ? bare.get() : writing.write(target), pairs);
        }
        Element element = bare.get();
        return add(element, pairs) ? element : fallback.annotated(element, pairs);
    }

    /** Adds the pairs as attributes, if they all can be. */
    boolean add(Element element, List<Attribution.Pair> pairs) {
        List<Markup.Attribute> attributes = AttributeRules.fromPairs(pairs);
        if (attributes == null || element.is("semantics")) {
            return false;
        }
        for (Markup.Attribute attribute : attributes) {
            if (!attribute.namespace().isEmpty() ? clashes(element, attribute) : !isAllowed(element, attribute)) {
                return false;
            }
        }
        attributes.forEach(element::addAttribute);
        return true;
    }

    /** A token whose first pairs are its type, and then its presentation or label; or null. */
    private @Nullable Element describedToken(Expr<?> target, List<Attribution.Pair> pairs) {
        String type = pairs.get(0).key().equals(Mathmltypes.TYPE)
                ? TypeNames.nameOf(pairs.get(0).value())
                : null;
        int used = type == null ? 0 : 1;
        Element token = target.accept(fallback);
        Attribution.Pair next = used < pairs.size() ? pairs.get(used) : null;
        Foreign presentation = next == null ? null : presentation(next, target, token);
        if (presentation != null) {
            token.setText("").setForeign(presentation);
            used++;
        } else if (next != null && target instanceof Symbol<?> symbol && isLabel(next, symbol)) {
            token.setText(((StringValue) next.value()).value());
            used++;
        }
        if (type != null) {
            token.addAttribute("type", type);
        }
        if (used == 0 || !add(token, pairs.subList(used, pairs.size()))) {
            return null;
        }
        if (presentation != null && (!(target instanceof Symbol<?> named) || SymbolUrls.isUnspecified(named))) {
            String name = target instanceof Symbol<?> symbol ? symbol.name() : ((Variable<?>) target).name();
            writing.note(new Writing.Presented(token, name, () -> fallback.annotated(target.accept(fallback), pairs)));
        }
        return token;
    }

    private static @Nullable Foreign presentation(Attribution.Pair pair, Expr<?> target, Element token) {
        if (!pair.key().equals(Mathmlkeys.ALTERNATE_REPRESENTATION)
                || !(pair.value() instanceof Foreign content)
                || !Presentation.fitsInToken(content)) {
            return null;
        }
        boolean namedByText = target instanceof Symbol<?> && token.attribute("cd") != null;
        return !namedByText || Presentation.name(content).equals(token.text()) ? content : null;
    }

    private static boolean isLabel(Attribution.Pair pair, Symbol<?> symbol) {
        return SymbolUrls.isExternal(symbol)
                && pair.key().equals(Mathmlextra.LABEL)
                && pair.value() instanceof StringValue label
                && WhiteSpace.collapse(label.value()).equals(label.value())
                && !label.value().equals(symbol.name());
    }

    private static boolean clashes(Element element, Markup.Attribute attribute) {
        return element.attribute(attribute.namespace(), attribute.name()) != null;
    }

    /** Whether the schema allows the attribute here, and no rule would use it up. */
    private boolean isAllowed(Element element, Markup.Attribute attribute) {
        if (element.attribute(attribute.name()) != null) {
            return false;
        }
        String url = element.attribute("definitionURL");
        return switch (attribute.name()) {
            case "class", "style", "other" -> true;
            case "href" -> dialect.has(WritingDialect.Decision.ALLOWS_HREF) && !element.is("share");
            case "definitionURL" ->
                TOKENS.contains(element.name()) || (element.is("csymbol") && element.attribute("cd") != null);
            case "encoding" ->
                TOKENS.contains(element.name())
                        || (element.is("csymbol") && (url == null || SymbolUrls.inDictionary(url) == null))
                        || (dialect.has(WritingDialect.Decision.ALLOWS_ENCODING_ON_OPERATORS)
                                && url == null
                                && ElementTable.named(element.name()) != null);
            case "order" ->
                element.is("list") && Set.of("numeric", "lexicographic").contains(attribute.value());
            case "type" ->
                element.is("set")
                        && !Set.of("set", "multiset", "normal").contains(WhiteSpace.collapse(attribute.value()));
            default -> false;
        };
    }
}
