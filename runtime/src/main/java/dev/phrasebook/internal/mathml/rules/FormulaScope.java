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

/** What a rule must ask of the formula as a whole. */
public interface FormulaScope extends Surroundings {
    /**
     * The object for a node, which may be foreign content. It comes back to {@link ContentRules}, once for each shared
     * node.
     */
    Expr<?> convert(ContentNode node);

    /** The node at the address of a {@code <share>}, or null if it is not in this {@code <math>}. */
    @Nullable
    ContentNode sharedAt(String address);

    FormulaNames names();

    OpenScopes scopes();

    /** The object for OpenMath that stands as the meaning in parallel markup. */
    Expr<?> openMath(Element object);

    Limits limits();

    Remedies remedies();

    /** The content of an element that leaves no node of its own, and so stands for that content. */
    Expr<?> withIdOf(Tag wrapper, Expr<?> content);

    /** Reports markup that converts, but probably not to what was meant. */
    void doubt(Tag tag, String message);

    /** Reports markup that {@code --lenient} reads otherwise, and says whether it is to be repaired. */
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

    /** The object for an operand, which cannot be foreign content. */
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

    /** The object with the tag's attributes. */
    default Expr<?> attributed(Expr<?> expr, Tag tag) {
        return tag.attributes().isEmpty() ? expr : attributed(expr, List.of(), tag, Set.of());
    }

    /** The object with the given pairs, and then those of the tag's attributes that no rule has used. */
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
