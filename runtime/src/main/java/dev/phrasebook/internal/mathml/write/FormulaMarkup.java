package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.mathml.syntax.Bvar;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ContentPrinter;
import dev.phrasebook.internal.mathml.syntax.Share;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.objects.Sharing;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds and prints the markup of one formula. It delegates each node to a {@link Forms}, and handles ids and repeated
 * terms itself.
 */
final class FormulaMarkup {
    /**
     * Without sharing, the markup of a term of at least this size is cached, in case the same instance occurs again.
     */
    private static final int WORTH_REMEMBERING = 64;

    private final @Nullable Sharing sharing;
    private final TermIds kept;
    private final Forms forms;
    private final Map<Expr<?>, ContentNode> written;
    private final Revisions revisions = new Revisions();

    /**
     * Creates a builder for one formula.
     *
     * @param sharing supplies ids for {@code <share>}, or is null to print a repeated term in full each time
     * @param kept the ids that terms had in the input
     */
    FormulaMarkup(@Nullable Sharing sharing, TermIds kept, Function<FormulaMarkup, Forms> forms) {
        this.sharing = sharing;
        this.kept = kept;
        this.written = sharing == null ? new IdentityHashMap<>(2) : new HashMap<>();
        this.forms = forms.apply(this);
    }

    /** Writes the formula, with attributes to add to its outermost element. */
    void print(Expr<?> expr, List<Markup.Attribute> attributes, XmlOut out) {
        ContentNode root = revisions.settle(unshared(expr));
        attributes.forEach(root.tag()::addAttribute);
        new ContentPrinter(out, revisions::revised).print(root);
    }

    /** Returns the markup for an operand. The node may be used elsewhere too, so the caller must not change its tag. */
    ContentNode write(Expr<?> expr) {
        // Do not reuse markup while ids are kept, or they would be printed twice. The instanceof test for an interface
        // is slow, so it comes last.
        if ((sharing == null ? expr.size() < WORTH_REMEMBERING || kept.isActive() : expr.size() < 2)
                || expr instanceof Bindable) {
            return unshared(expr);
        }
        ContentNode earlier = written.get(expr);
        if (earlier == null) {
            ContentNode node = unshared(expr);
            written.put(expr, node);
            return node;
        }
        if (sharing == null) {
            return earlier;
        }
        if (earlier.tag().attribute("id") == null) {
            earlier.tag().addAttribute("id", sharing.freshId());
        }
        return identified(
                new Share(new Tag(StructuralElement.SHARE)
                        .addAttribute("src", "#" + earlier.tag().attribute("id"))),
                expr);
    }

    /** Returns fresh markup for the object, whose tag the caller may change. */
    ContentNode unshared(Expr<?> expr) {
        return identified(expr.accept(forms), expr);
    }

    /** Gives the node the id that the term had in the input, if any, and returns the node. */
    ContentNode identified(ContentNode node, Expr<?> term) {
        identify(node.tag(), term);
        return node;
    }

    void identify(Tag tag, Expr<?> term) {
        String id = kept.take(term);
        if (id != null && tag.attribute("id") == null) {
            tag.addAttribute("id", id);
        }
    }

    /** Returns the markup for each operand, in a mutable list. */
    List<ContentNode> writeAll(List<? extends Expr<?>> operands) {
        List<ContentNode> nodes = new ArrayList<>(operands.size());
        for (int i = 0; i < operands.size(); i++) {
            nodes.add(write(operands.get(i)));
        }
        return nodes;
    }

    List<ContentNode> bvarsAndBody(Binding<?> binding) {
        List<ContentNode> parts = new ArrayList<>();
        binding.variables()
                .forEach(variable ->
                        parts.add(new Bvar(new Tag(StructuralElement.BVAR), unshared(variable.asExpr()), null)));
        parts.add(write(binding.body()));
        return parts;
    }

    Revisions revisions() {
        return revisions;
    }
}
