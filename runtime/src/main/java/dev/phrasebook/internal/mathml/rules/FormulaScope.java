package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The services that the reader gives the rules for one formula: converting child nodes, resolving references, choosing
 * names and reporting warnings.
 */
public interface FormulaScope extends Surroundings {
    /**
     * Converts a child node by calling back into {@link ContentRules}. A shared node is converted only once. The result
     * may be foreign content.
     */
    Expr<?> convert(ContentNode node);

    /** Returns the node that a {@code <share>} refers to, or null if it is not in this {@code <math>}. */
    @Nullable
    ContentNode sharedAt(String address);

    FormulaNames names();

    OpenScopes scopes();

    /** Converts OpenMath XML that parallel markup holds in place of Content MathML. */
    Expr<?> openMath(Element object);

    Limits limits();

    Remedies remedies();

    /**
     * Gives the content the id of a wrapper, such as {@code <bvar>}, that has no object of its own. Returns the
     * content.
     */
    Expr<?> withIdOf(Tag wrapper, Expr<?> content);

    /** Reports markup that converts, but probably not to what was meant. */
    void doubt(Tag tag, String message);

    /**
     * Warns of markup that {@code --lenient} reads differently, and returns whether to apply the repair.
     *
     * @param fault what is wrong with the markup
     * @param repair how it is read leniently, worded to follow "it"
     */
    boolean reportRepairable(Tag tag, String fault, String repair);

    @Override
    default Expr<? extends Sort.Set> unspecifiedSet() {
        return ImpliedSets.unspecifiedSet(names().unspecifiedSet());
    }

    @Override
    default boolean binds(String name) {
        return scopes().binds(name);
    }

    default void doubtIfAny(Tag tag, @Nullable String message) {
        if (message != null) {
            doubt(tag, message);
        }
    }

    /** Converts an operand. Throws a fault if it is foreign content. */
    default Expr<?> operand(ContentNode node) {
        Expr<?> expr = convert(node);
        if (expr instanceof Foreign) {
            throw node.tag().fault("foreign content cannot stand here; it belongs in an annotation or an error");
        }
        return expr;
    }

    default List<Expr<?>> operands(List<ContentNode> nodes) {
        List<Expr<?>> operands = new ArrayList<>(nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            operands.add(operand(nodes.get(i)));
        }
        return operands;
    }

    /** Attaches the tag's attributes to the object. */
    default Expr<?> attributed(Expr<?> expr, Tag tag) {
        return tag.attributes().isEmpty() ? expr : attributed(expr, List.of(), tag, Set.of());
    }

    /** Attaches the given pairs to the object, followed by the tag's attributes that are not named in {@code used}. */
    default Expr<?> attributed(Expr<?> expr, List<Attribution.Pair> first, Tag tag, Set<String> used) {
        List<Attribution.Pair> pairs = AttributeRules.toPairs(tag.attributes(), used);
        if (!first.isEmpty()) {
            pairs = Stream.concat(first.stream(), pairs.stream()).toList();
        }
        for (int i = 0; i < tag.attributes().size(); i++) {
            limits().checkToken(tag.attributes().get(i).value().length());
        }
        return CompoundObjects.attributed(expr, pairs);
    }
}
