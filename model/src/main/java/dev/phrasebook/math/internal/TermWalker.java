package dev.phrasebook.math.internal;

import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks the terms of a formula bottom-up, and computes a result for each from the results of its parts. A term that
 * occurs several times as the same Java object is visited once. The walker does not recurse, so subclasses run on the
 * caller's thread at any depth.
 *
 * @param <R> the result for one term
 */
public abstract class TermWalker<R> {
    private final Scope scope = Scope.empty();
    /** The current term and those that enclose it, innermost first. */
    private final Deque<Frame> path = new ArrayDeque<>();
    /** The results so far, to be reused for shared terms. */
    private final Map<Visit, R> done = new HashMap<>();

    /** Computes the result for the whole formula. */
    public final R walk(Expr<?> formula) {
        path.push(open(Part.root(formula), null));
        while (true) {
            Frame frame = path.element();
            if (frame.results.size() < frame.term.parts().size()) {
                visitNextPart(frame);
                continue;
            }
            frame.setInScope(false);
            R result = leave(frame.term, frame.place, frame.results);
            path.pop();
            if (path.isEmpty()) {
                return result;
            }
            if (frame.visit != null) {
                done.put(frame.visit, result);
            }
            path.element().results.add(result);
        }
    }

    /** Splits a term into its parts. This is called before any of those parts is visited. */
    protected Decomposition enter(Expr<?> term) {
        return Decomposition.of(term);
    }

    /** Returns whether to visit a part. By default only terms are visited. */
    protected boolean walks(Part part) {
        return part.isTerm();
    }

    /**
     * Computes the result for a term, after its parts have been visited.
     *
     * @param place the term as a part of the term that encloses it
     * @param results one for each of the term's parts, which is null if the part was not visited
     */
    protected abstract R leave(Decomposition term, Part place, List<@Nullable R> results);

    /**
     * Returns a key for everything besides the term that its result depends on, such as the scope. A shared term is
     * visited again wherever this key differs.
     */
    protected Object contextOf(Expr<?> term) {
        return List.of();
    }

    /** Returns the variables that are bound around the current term. */
    protected final Scope scope() {
        return scope;
    }

    /** Returns the current term and those that enclose it, innermost first. */
    protected final Stream<Expr<?>> enclosingTerms() {
        return path.stream().map(frame -> frame.term.term());
    }

    private void visitNextPart(Frame frame) {
        Part part = frame.term.parts().get(frame.results.size());
        if (!walks(part)) {
            frame.results.add(null);
            return;
        }
        frame.setInScope(part.inScope());
        // A leaf costs less to visit than to remember.
        Visit visit =
                Attribution.strip(part.expr()).depth() == 0 ? null : new Visit(part.expr(), contextOf(part.expr()));
        R known = visit == null ? null : done.get(visit);
        if (known == null) {
            path.push(open(part, visit));
        } else {
            frame.results.add(known);
        }
    }

    private Frame open(Part place, @Nullable Visit visit) {
        return new Frame(enter(place.expr()), place, visit);
    }

    /** The key of a remembered result: a term, compared by identity, and its context. */
    private record Visit(Expr<?> term, Object context) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Visit that && term == that.term && context.equals(that.context);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(term) * 31 + context.hashCode();
        }
    }

    /** A term whose parts are being walked. */
    private final class Frame {
        final Decomposition term;
        final Part place;
        final @Nullable Visit visit;
        final List<@Nullable R> results = new ArrayList<>();
        private boolean isInScope;

        Frame(Decomposition term, Part place, @Nullable Visit visit) {
            this.term = term;
            this.place = place;
            this.visit = visit;
        }

        /** Adds this term's variables to the walker's scope, or removes them, unless that is already done. */
        void setInScope(boolean inScope) {
            if (inScope && !isInScope) {
                scope.enter(term);
            } else if (!inScope && isInScope) {
                scope.leave(term);
            }
            isInScope = inScope;
        }
    }
}
