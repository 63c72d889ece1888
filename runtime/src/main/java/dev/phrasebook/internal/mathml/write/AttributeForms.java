package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.rules.AttributeRules;
import dev.phrasebook.internal.mathml.rules.TypeNames;
import dev.phrasebook.internal.mathml.syntax.Ci;
import dev.phrasebook.internal.mathml.syntax.Cn;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.NameToken;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.mathml.syntax.Tendsto;
import dev.phrasebook.internal.mathml.write.WritingDialect.Decision;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.math.internal.TendsTo;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes an attribution as XML attributes and content of its target's element, as in {@code <ci type="real">}, where
 * that is valid and reads back correctly. Otherwise it falls back on {@link PlainForms#annotated}.
 */
record AttributeForms(FormulaMarkup formula, PlainForms plain, WritingDialect dialect) {
    private static final Set<String> TOKENS = Set.of("ci", "cn", "cs", "cbytes");

    /**
     * Writes the attribution.
     *
     * @param symbolForm writes the innermost target, if that is a symbol
     */
    ContentNode write(Attribution<?> node, Function<Symbol<?>, ContentNode> symbolForm) {
        Optional<String> side = TendsTo.sideOf(node);
        if (side.isPresent()) {
            return new Tendsto(TokenMarkup.addIfAny(new Tag(StructuralElement.TENDSTO), "type", side.get()));
        }
        Expr<?> target = node.target();
        List<Attribution.Pair> pairs = node.pairs();
        if (target instanceof Attribution<?> inner) {
            ContentNode within = write(inner, symbolForm);
            return dialect.has(Decision.KEEPS_MEANING_ONLY)
                    ? pairByPair(within, pairs)
                    : plain.annotated(within, pairs);
        }
        ContentNode token =
                target instanceof Variable<?> || target instanceof Symbol<?> ? describedToken(target, pairs) : null;
        if (token != null) {
            return token;
        }
        if (dialect.has(Decision.KEEPS_MEANING_ONLY)) {
            return pairByPair(
                    target instanceof Symbol<?> symbol ? symbolForm.apply(symbol) : formula.unshared(target), pairs);
        }
        boolean asAttributes = AttributeRules.fromPairs(pairs) != null;
        ContentNode bare = target instanceof Symbol<?> symbol
                ? symbolForm.apply(symbol)
                : asAttributes ? formula.unshared(target) : formula.write(target);
        return asAttributes && add(bare.tag(), pairs) ? bare : plain.annotated(bare, pairs);
    }

    /**
     * Writes each pair as a type or an attribute if possible, and the rest as annotations. This may reorder the pairs,
     * so it is only for dialects that need not read back the same object.
     */
    private ContentNode pairByPair(ContentNode bare, List<Attribution.Pair> pairs) {
        ContentNode node = bare;
        List<Attribution.Pair> rest = new ArrayList<>();
        for (Attribution.Pair pair : pairs) {
            Cn typed = node instanceof Cn number ? Mathml2Attributions.typed(number, pair) : null;
            if (typed != null) {
                node = typed;
            } else if (!addType(node, pair) && !add(node.tag(), List.of(pair))) {
                rest.add(pair);
            }
        }
        return plain.annotated(node, rest);
    }

    /** Adds the pair as the {@code type} of a {@code <ci>} if possible, and returns whether it did. */
    private static boolean addType(ContentNode node, Attribution.Pair pair) {
        String type = node instanceof Ci
                        && pair.key().equals(Mathmltypes.TYPE)
                        && node.tag().attribute("type") == null
                ? TypeNames.nameOf(pair.value())
                : null;
        if (type != null) {
            node.tag().addAttribute("type", type);
        }
        return type != null;
    }

    /** Adds the pairs to the tag as attributes if all of them are allowed there, and returns whether it did. */
    boolean add(Tag tag, List<Attribution.Pair> pairs) {
        List<Markup.Attribute> attributes = AttributeRules.fromPairs(pairs);
        if (attributes == null || tag.is("semantics")) {
            return false;
        }
        for (Markup.Attribute attribute : attributes) {
            if (attribute.namespace().isEmpty() && !isAllowed(tag, attribute)) {
                return false;
            }
        }
        if (!tag.attributes().isEmpty()
                && !XmlSyntax.canBeWritten(Stream.concat(tag.attributes().stream(), attributes.stream())
                        .toList())) {
            return false;
        }
        attributes.forEach(tag::addAttribute);
        return true;
    }

    /**
     * Returns one token that holds all the pairs, or null. The pairs must start with a type, a presentation or label,
     * or both in that order. The remaining pairs must be attributes.
     */
    private @Nullable NameToken describedToken(Expr<?> target, List<Attribution.Pair> pairs) {
        String type = pairs.get(0).key().equals(Mathmltypes.TYPE)
                ? TypeNames.nameOf(pairs.get(0).value())
                : null;
        int used = type == null ? 0 : 1;
        NameToken token = bareToken(target);
        Attribution.Pair next = used < pairs.size() ? pairs.get(used) : null;
        Foreign presentation = next == null ? null : presentation(next, token);
        if (presentation != null) {
            token = token.withContent("", presentation);
            used++;
        } else if (next != null && target instanceof Symbol<?> symbol && isLabel(next, symbol)) {
            token = token.withContent(((StringValue) next.value()).value(), null);
            used++;
        }
        if (type != null) {
            token.tag().addAttribute("type", type);
        }
        if (used == 0 || !add(token.tag(), pairs.subList(used, pairs.size()))) {
            return null;
        }
        if (presentation != null && (!(target instanceof Symbol<?> named) || SymbolUrls.isUnspecified(named))) {
            String name = target instanceof Symbol<?> symbol ? symbol.name() : ((Variable<?>) target).name();
            formula.revisions().spellOutIfMisnamed(token, name, () -> plain.annotated(bareToken(target), pairs));
        }
        return token;
    }

    private NameToken bareToken(Expr<?> name) {
        return name instanceof Symbol<?> symbol ? plain.visitSymbol(symbol) : plain.visitVariable((Variable<?>) name);
    }

    private static @Nullable Foreign presentation(Attribution.Pair pair, NameToken token) {
        if (!pair.key().equals(Mathmlkeys.ALTERNATE_REPRESENTATION)
                || !(pair.value() instanceof Foreign content)
                || !PresentationMarkup.fitsInToken(content)) {
            return null;
        }
        boolean namedByText = token.tag().attribute("cd") != null;
        return !namedByText || PresentationMarkup.name(content).equals(token.text()) ? content : null;
    }

    private static boolean isLabel(Attribution.Pair pair, Symbol<?> symbol) {
        return SymbolUrls.isExternal(symbol)
                && pair.key().equals(Mathmlextra.LABEL)
                && pair.value() instanceof StringValue label
                && WhiteSpace.collapse(label.value()).equals(label.value())
                && !label.value().equals(symbol.name());
    }

    /** Returns whether the schema allows the attribute on this tag, and no reading rule would consume it. */
    private boolean isAllowed(Tag tag, Markup.Attribute attribute) {
        String url = tag.attribute("definitionURL");
        return switch (attribute.name()) {
            case "class", "style", "other" -> true;
            case "href" -> dialect.has(Decision.ALLOWS_HREF) && !tag.is("share");
            case "definitionURL" -> TOKENS.contains(tag.name()) || (tag.is("csymbol") && tag.attribute("cd") != null);
            case "encoding" ->
                TOKENS.contains(tag.name())
                        || (tag.is("csymbol") && (url == null || SymbolUrls.inDictionary(url) == null))
                        || (dialect.has(Decision.ALLOWS_ENCODING_ON_OPERATORS)
                                && url == null
                                && ElementTable.named(tag.name()) != null);
            case "order" -> tag.is("list") && Set.of("numeric", "lexicographic").contains(attribute.value());
            case "type" ->
                tag.is("set") && !Set.of("set", "multiset", "normal").contains(WhiteSpace.collapse(attribute.value()));
            default -> false;
        };
    }
}
