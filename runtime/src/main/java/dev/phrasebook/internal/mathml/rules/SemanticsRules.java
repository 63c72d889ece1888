package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.Annotation;
import dev.phrasebook.internal.mathml.syntax.ContentAnnotation;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ForeignAnnotation;
import dev.phrasebook.internal.mathml.syntax.Markers;
import dev.phrasebook.internal.mathml.syntax.ParallelMarkup;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.mathml.syntax.Semantics;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.mathml.syntax.Unknown;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.internal.xml.OpenMathElements;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts {@code <semantics>} to an attribution, with one pair for each annotation. See "Annotating MathML" in MathML
 * 4.
 */
record SemanticsRules(FormulaScope scope, MathmlDialect dialect) {
    private static final Set<String> OF_ANNOTATION = Set.of("cd", "name", "definitionURL", "encoding");
    private static final Set<String> OF_LINK = Set.of("cd", "name", "definitionURL", "encoding", "src");

    /** {@code <semantics>E<annotation cd="c" name="k">v</annotation></semantics>} is E with {@code c.k -> v}. */
    Expr<?> annotated(Semantics node) {
        if (node.annotations().size() == 1
                && node.annotations().get(0) instanceof ForeignAnnotation carried
                && Carrier.FOREIGN.equals(Markers.in(node.annotated()))) {
            return carried.content();
        }
        Expr<?> target = scope.operand(node.annotated());
        return scope.attributed(target, toPairs(node.annotations(), new ArrayList<>()), node.tag(), Set.of());
    }

    /**
     * Converts parallel markup: the content annotation is the formula, and the presentation annotates it. See "Parallel
     * Markup".
     */
    Expr<?> parallel(ParallelMarkup node) {
        ContentNode content = node.meaning().content();
        Expr<?> target = content instanceof Unknown other
                        && OpenMathElements.includes(other.tag().name())
                ? scope.openMath(other.element())
                : scope.operand(content);
        List<Attribution.Pair> pairs = new ArrayList<>();
        pairs.add(
                new Attribution.Pair(Mathmlkeys.ALTERNATE_REPRESENTATION, PresentationMarkup.of(node.presentation())));
        return scope.attributed(target, toPairs(node.others(), pairs), node.tag(), Set.of());
    }

    /** Adds a pair for each annotation, and after it those for the annotation's own attributes. */
    private List<Attribution.Pair> toPairs(List<Annotation> annotations, List<Attribution.Pair> pairs) {
        for (Annotation annotation : annotations) {
            Expr<?> link = annotation instanceof ForeignAnnotation foreign ? link(foreign) : null;
            pairs.add(new Attribution.Pair(key(annotation.tag()), link != null ? link : value(annotation)));
            pairs.addAll(AttributeRules.toPairs(annotation.tag().attributes(), link != null ? OF_LINK : OF_ANNOTATION));
        }
        return pairs;
    }

    /**
     * Returns the annotation's key: from {@code cd} and {@code name}, else from {@code definitionURL}, else
     * {@code alternate-representation}. See "Annotation keys".
     */
    private Symbol<?> key(Tag tag) {
        String name = tag.token("name");
        String dictionary = tag.token("cd");
        String url = tag.token("definitionURL");
        if (!name.isEmpty() && (!dictionary.isEmpty() || url.isEmpty())) {
            return Exprs.symbol(
                    dictionary.isEmpty() ? Mathmlkeys.ALTERNATE_REPRESENTATION.dictionary() : dictionary, name);
        }
        return url.isEmpty() ? Mathmlkeys.ALTERNATE_REPRESENTATION : TokenRules.symbolAt(url, dialect);
    }

    /**
     * Returns the annotation's value. With a key, Content MathML is an object and plain text is a string. Anything else
     * is foreign content.
     */
    private Expr<?> value(Annotation annotation) {
        if (annotation instanceof ContentAnnotation object) {
            return scope.convert(object.content());
        }
        Foreign content = ((ForeignAnnotation) annotation).content();
        if (!Annotation.hasKey(annotation.tag())) {
            return MathmlEncodings.holdsPresentation(content) ? PresentationMarkup.normalized(content) : content;
        }
        return annotation.tag().token("encoding").equals(MathmlEncodings.PLAIN_TEXT) && !content.hasElements()
                ? Literals.string(content.text())
                : content;
    }

    /**
     * Returns a link for an empty annotation with {@code src}, and otherwise null. The resource is never fetched. See
     * "Annotation references".
     */
    private static @Nullable Expr<?> link(ForeignAnnotation annotation) {
        Foreign content = annotation.content();
        String source = annotation.tag().attribute("src");
        return source != null && !content.hasElements() && WhiteSpace.isBlank(content.text())
                ? Mathmlextra.linkedAnnotation(Literals.string(content.encoding()), Literals.string(source))
                : null;
    }
}
