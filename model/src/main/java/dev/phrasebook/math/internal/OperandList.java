package dev.phrasebook.math.internal;

import dev.phrasebook.math.Construct;
import dev.phrasebook.math.Plain;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of {@link Decomposition}, for a symbol applied to arguments, such as {@code a + b}. Most terms have
 * that shape. Their parts are simply the arguments, so they need no {@link Template}.
 */
final class OperandList implements PartMapper {
    private final Function<Symbol<?>, Optional<Signature>> signatures;
    private final List<Part> parts = new ArrayList<>();

    private OperandList(Function<Symbol<?>, Optional<Signature>> signatures) {
        this.signatures = signatures;
    }

    /** Returns the arguments as parts, or null if the term has another shape, or has an argument that is not a part. */
    static @Nullable List<Part> of(
            Expr<?> term, Construct construct, Function<Symbol<?>, Optional<Signature>> signatures) {
        if (!(construct instanceof Plain && term instanceof Application<?> call && call.head() instanceof Symbol<?>)) {
            return null;
        }
        OperandList operands = new OperandList(signatures);
        Construct.mapParts(construct, operands);
        return operands.parts.size() == call.arguments().size() ? operands.parts : null;
    }

    @Override
    public Expr<?> term(Expr<?> term, SortName sort, String role) {
        if (Template.isTerm(term)) {
            parts.add(new Part(term, Part.Kind.TERM, sort, role, false));
        }
        return term;
    }

    @Override
    public Expr<?> operator(Expr<?> operator, SortName sort) {
        return operator;
    }

    @Override
    public Bindable privateVariable(Bindable variable, SortName sort) {
        return variable;
    }

    @Override
    public Bindable sharedVariable(Bindable variable) {
        return variable;
    }

    @Override
    public Optional<Signature> signatureOf(Symbol<?> symbol) {
        return signatures.apply(symbol);
    }
}
