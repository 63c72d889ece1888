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
 * A term taken apart by one level, as people see it: {@code sum(k^2, k, 1, n)} has the parts 1, n, k and k^2.
 *
 * <p>The construct says what its parts are, in a {@link Template}. Laying that over the term finds where they stand. New
 * parts go into those places, so the term's own scaffolding is kept, with any attributions on it.
 */
public final class Decomposition {
    /**
     * One step of building the term again, on a stack.
     *
     * @param part the index of the part to push, or else {@link #KEEP} or {@link #ASSEMBLE}
     */
    private record Step(Expr<?> node, int part) {}

    /** Pushes the node as it is. */
    private static final int KEEP = -1;

    /** Pops the node's children, and pushes the node with those. */
    private static final int ASSEMBLE = -2;

    private final Expr<?> term;
    private final Construct construct;
    private final List<Part> parts;

    /** These are empty for a leaf, and for an {@link OperandList}, whose parts are simply its arguments. */
    private final List<Step> steps = new ArrayList<>(0);

    private List<Template.Hole> holes = List.of();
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
            // Each is replaced when its hole is found, so the parts stay in the construct's order.
            parts.addAll(Collections.nCopies(holes.size(), Part.root(term)));
            locate(outline, term, false);
        }
    }

    /** Takes a term apart, with the sorts that generated symbols declare. */
    public static Decomposition of(Expr<?> term) {
        return of(term, symbol -> symbol.declaration().map(Declaration::signature));
    }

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

    /** The construct's parts in its own order, and then any others. */
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** The construct's own parts, which come first among the {@link #parts}. */
    public List<Part> ownParts() {
        return steps.isEmpty() ? parts() : parts().subList(0, holes.size());
    }

    /** Whether two terms differ only in their own parts and their annotations, as {@code sum(a, k, 1, n)} and {@code sum(b, j, 0, m)} do. */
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

    /** Whether an attribution stands around the term, on its operator or on its scaffolding. */
    public boolean isAnnotated() {
        return annotated
                || parts.stream()
                        .anyMatch(part -> part.kind() == Part.Kind.OPERATOR && part.expr() instanceof Attribution<?>);
    }

    /** The term with one new object for each of its {@link #parts}. A node with no new part below it is not copied. */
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
                // A part may stand twice, as a partial derivative's degree does again in the total.
                boolean isKept = step.part == KEEP
                        || isSame(newParts.get(step.part), parts.get(step.part).expr());
                stack.add(isKept ? step.node : newParts.get(step.part));
            }
        }
        return stack.get(0);
    }

    /** As {@link #rebuild}, from a walker's results: a part that was not walked stays as it is. */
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

    /** Lays a node of the template over the node of the term that stands in its place. */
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

    /** Adds the steps for the attributions around a node, and leaves the node itself to the caller. */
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
