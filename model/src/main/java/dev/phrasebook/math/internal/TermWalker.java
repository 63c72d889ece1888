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
 * Walks the terms of a formula, and computes a result for each from those of its parts. A term that is shared is visited
 * once. The walker keeps its own stack, so subclasses run on the caller's thread at any depth.
 *
 * @param <R> the result for one term
 */
public abstract class TermWalker<R> {
    private final Scope scope = Scope.empty();
    private final Deque<Frame> path = new ArrayDeque<>();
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

    /** Takes a term apart when it is first met, which is before any of its parts. */
    protected Decomposition enter(Expr<?> term) {
        return Decomposition.of(term);
    }

    /** Whether to walk a part. By default only terms are walked. */
    protected boolean walks(Part part) {
        return part.isTerm();
    }

    /**
     * The result for a term.
     *
     * @param place what the term is to the one around it
     * @param results one for each of the term's parts, which is null if the part was not walked
     */
    protected abstract R leave(Decomposition term, Part place, List<@Nullable R> results);

    /** All that the result for a term depends on, besides the term. A shared term is visited again where this differs. */
    protected Object contextOf(Expr<?> term) {
        return List.of();
    }

    /** What is bound around the current term. */
    protected final Scope scope() {
        return scope;
    }

    /** The current term and those around it, from the inside out. */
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

    /** A term, told from equal ones by identity, in a context. */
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
