package dev.phrasebook.math.internal;

import dev.phrasebook.math.Construct;
import dev.phrasebook.model.AttributedVariable;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A term split into its immediate parts, as a person sees them: {@code sum(k^2, k, 1, n)} has the parts 1, n, k and
 * k^2. It can also rebuild the term with other parts.
 *
 * <p>The term's construct builds a {@link Template}, a copy of its tree with a hole for each part. Walking the template
 * and the term side by side finds where each part stands. New parts go into those places, so the term's own scaffolding
 * is kept, with any attributions on it.
 */
public final class Decomposition {
    /**
     * One instruction of the postfix program that {@link #rebuild} runs on a stack.
     *
     * @param part the index of the part to push, or else {@link #KEEP} or {@link #ASSEMBLE}
     */
    private record Step(Expr<?> node, int part) {}

    /** Pushes the node as it is. */
    private static final int KEEP = -1;

    /** Pops the new children of the node, and pushes the node with those children. */
    private static final int ASSEMBLE = -2;

    private final Expr<?> term;
    private final Construct construct;
    private final List<Part> parts;

    /** The program for {@link #rebuild}. It is empty for a leaf, and for a term that {@link OperandList} handles. */
    private final List<Step> steps = new ArrayList<>(0);

    private List<Template.Hole> holes = List.of();
    /** The tree of the template, or null if the term needed none. */
    private @Nullable Expr<?> outline;

    private boolean annotated;

    private Decomposition(Expr<?> term, Function<Symbol<?>, Optional<Signature>> signatures) {
        this.term = term;
        this.construct = Construct.of(term);
        List<Part> operands = OperandList.of(term, construct, signatures);
        this.parts = operands == null ? new ArrayList<>() : operands;
        if (term instanceof AttributedVariable<?>) {
            underAttributions(term, false, name -> add(name, Part.Kind.NAME, false));
        } else if (operands == null && term.depth() > 0) {
            Template template = new Template(signatures);
            outline = Construct.mapParts(construct, template).toExpr();
            holes = template.holes();
            // Placeholders, each replaced when its hole is found, keep the parts in the construct's order.
            parts.addAll(Collections.nCopies(holes.size(), Part.root(term)));
            locate(outline, term, false);
        }
    }

    /** Splits a term. The sorts of its parts come from the signatures of the generated symbols. */
    public static Decomposition of(Expr<?> term) {
        return of(term, symbol -> symbol.declaration().map(Declaration::signature));
    }

    /** Splits a term. The sorts of its parts come from the given signatures. */
    public static Decomposition of(Expr<?> term, Function<Symbol<?>, Optional<Signature>> signatures) {
        return new Decomposition(term, signatures);
    }

    /** The whole term, as it was given. */
    public Expr<?> term() {
        return term;
    }

    public Construct construct() {
        return construct;
    }

    /** Returns all parts: the {@link #ownParts}, and then any annotations, points of derivatives and bare names. */
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** Returns the parts that the construct itself states, in its order. They come first among the {@link #parts}. */
    public List<Part> ownParts() {
        return steps.isEmpty() ? parts() : parts().subList(0, holes.size());
    }

    /**
     * Returns whether two terms differ only in their own parts and their annotations, as {@code sum(a, k, 1, n)} and
     * {@code sum(b, j, 0, m)} do.
     */
    public boolean hasOutlineOf(Decomposition other) {
        return outline().equals(other.outline())
                && ownParts().size() == other.ownParts().size();
    }

    private Expr<?> outline() {
        return outline != null
                ? outline
                : Construct.mapParts(construct, new Template(symbol -> Optional.empty()))
                        .toExpr();
    }

    /** Returns whether there is an attribution around the term, on its operator or on its scaffolding. */
    public boolean isAnnotated() {
        return annotated
                || parts.stream()
                        .anyMatch(part -> part.kind() == Part.Kind.OPERATOR && part.expr() instanceof Attribution<?>);
    }

    /** Rebuilds the term with one new expression for each of its {@link #parts}. Unchanged nodes are not copied. */
    public Expr<?> rebuild(List<? extends Expr<?>> newParts) {
        if (steps.isEmpty()) {
            return parts.isEmpty() ? term : withArguments(newParts);
        }
        List<Expr<?>> stack = new ArrayList<>();
        for (Step step : steps) {
            if (step.part == ASSEMBLE) {
                List<Expr<?>> children =
                        stack.subList(stack.size() - step.node.children().size(), stack.size());
                Expr<?> node = areSame(children, step.node.children()) ? step.node : step.node.withChildren(children);
                children.clear();
                stack.add(node);
            } else {
                // A part may occur twice in the tree: a partial derivative repeats each degree in its total.
                boolean isKept = step.part == KEEP
                        || isSame(newParts.get(step.part), parts.get(step.part).expr());
                stack.add(isKept ? step.node : newParts.get(step.part));
            }
        }
        return stack.get(0);
    }

    /** Rebuilds the term from the results of a {@link TermWalker}, in which null means that a part is unchanged. */
    public Expr<?> rebuildWalked(List<@Nullable Expr<?>> results) {
        List<Expr<?>> newParts = new ArrayList<>(parts.size());
        for (int i = 0; i < parts.size(); i++) {
            Expr<?> result = results.get(i);
            newParts.add(result == null ? parts.get(i).expr() : result);
        }
        return rebuild(newParts);
    }

    private Expr<?> withArguments(List<? extends Expr<?>> arguments) {
        List<Expr<?>> children = new ArrayList<>(arguments.size() + 1);
        children.add(term.children().get(0));
        children.addAll(arguments);
        return areSame(children, term.children()) ? term : term.withChildren(children);
    }

    /** Walks a node of the template and the corresponding node of the term together, recording parts and steps. */
    private void locate(Expr<?> pattern, Expr<?> node, boolean inScope) {
        int number = Template.numberOf(pattern);
        if (number < 0) {
            underAttributions(node, inScope, bare -> locateChildren(Attribution.strip(pattern), bare, inScope));
            return;
        }
        Template.Hole hole = holes.get(number);
        if (hole.kind() == Part.Kind.SHARED_VARIABLE && !inScope) {
            add(node, Part.Kind.POINT, false);
        } else {
            parts.set(number, new Part(node, hole.kind(), hole.sort(), hole.role(), inScope));
            steps.add(new Step(node, number));
        }
    }

    private void locateChildren(Expr<?> pattern, Expr<?> node, boolean inScope) {
        List<Expr<?>> patterns = pattern.children();
        List<Expr<?>> children = node.children();
        for (int i = 0; i < patterns.size(); i++) {
            locate(patterns.get(i), children.get(i), inScope || (i > 0 && node instanceof Binding<?>));
        }
        steps.add(new Step(node, patterns.isEmpty() ? KEEP : ASSEMBLE));
    }

    /** Records the parts and steps for the attributions around a node, and passes the bare node to the callback. */
    private void underAttributions(Expr<?> node, boolean inScope, Consumer<Expr<?>> locateTarget) {
        Deque<Step> layers = new ArrayDeque<>(0);
        Expr<?> inner = node;
        while (inner instanceof Attribution<?> attribution) {
            annotated = true;
            for (Attribution.Pair pair : attribution.pairs()) {
                steps.add(new Step(pair.key(), KEEP));
                add(pair.value(), Part.Kind.ANNOTATION, inScope);
            }
            layers.push(new Step(attribution, ASSEMBLE));
            inner = attribution.target();
        }
        locateTarget.accept(inner);
        steps.addAll(layers);
    }

    private void add(Expr<?> node, Part.Kind kind, boolean inScope) {
        steps.add(new Step(node, parts.size()));
        parts.add(new Part(node, kind, SortName.UNKNOWN, "", inScope));
    }

    private static boolean areSame(List<Expr<?>> left, List<Expr<?>> right) {
        for (int i = 0; i < left.size(); i++) {
            if (!isSame(left.get(i), right.get(i))) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Expr<?> left, Expr<?> right) {
        return left == right;
    }
}
