package dev.phrasebook.math;

import dev.phrasebook.math.internal.Culprits;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.ForGeneratedCode;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns any formula into an {@code R}. Annotate a package with {@code @Vocabulary}, and extend the class that it generates,
 * which has an abstract method for each symbol that you have declared. A symbol that the vocabulary only covers arrives written out by
 * its definition.
 *
 * <p>{@link #translate} calls exactly one method for an object, and that calls it again for the parts. So a formula
 * needs a stack to match its {@link Expr#depth()}.
 *
 * @param <R> the result of a translation, which may be null
 */
public abstract class Translator<R extends @Nullable Object> {
    private final String vocabulary;
    private final Set<String> writtenOut;

    /** A translator with no state of its own may be shared among threads. */
    private final ThreadLocal<UnfoldedChains<R>> unfoldedChains = ThreadLocal.withInitial(UnfoldedChains::new);

    /** Spares most translations the thread-local. Only a thread that has set it needs to see it. */
    private boolean hasUnfoldedAChain;

    @ForGeneratedCode
    protected Translator(String vocabulary) {
        this(vocabulary, new String[0]);
    }

    /** For a vocabulary that covers symbols, each given as {@code base/dictionary#name}. */
    @ForGeneratedCode
    protected Translator(String vocabulary, String... writtenOut) {
        this.vocabulary = vocabulary;
        this.writtenOut = Set.of(writtenOut);
    }

    /** Gives the object to the one method that it is for. */
    public final R translate(Expr<?> expr) {
        return hasUnfoldedAChain && unfoldedChains.get().isInnerMember(expr)
                ? unfoldedChains.get().translateMember(expr, () -> dispatch(expr))
                : dispatch(expr);
    }

    private R dispatch(Expr<?> expr) {
        Expr<?> node = Recognition.withHeadsAttributionsOutside(expr);
        if (node instanceof Attribution<?> attribution && Quantity.match(node).isEmpty()) {
            return visitAttribution(attribution);
        }
        Construct construct = Construct.of(node);
        if (construct instanceof Plain) {
            return bySymbol(node);
        } else if (construct instanceof Quantity number) {
            return visitNumber(number);
        } else if (construct instanceof Chain whole) {
            return visitChain(whole);
        } else if (construct instanceof Derivative whole) {
            return visitDerivative(whole);
        } else if (construct instanceof Antiderivative whole) {
            return visitAntiderivative(whole);
        } else if (construct instanceof RestrictedQuantification whole) {
            return visitRestrictedQuantification(whole);
        } else if (construct instanceof ConditionalBinding whole) {
            return visitConditionalBinding(whole);
        } else if (construct instanceof Cases whole) {
            return visitCases(whole);
        } else if (construct instanceof Extremum whole) {
            return visitExtremum(whole);
        } else if (construct instanceof SumOrProduct whole) {
            return visitSumOrProduct(whole);
        } else if (construct instanceof DefiniteIntegral whole) {
            return visitDefiniteIntegral(whole);
        } else if (construct instanceof LimitAt whole) {
            return visitLimitAt(whole);
        } else if (construct instanceof Quantification whole) {
            return visitQuantification(whole);
        } else if (construct instanceof Comprehension whole) {
            return visitComprehension(whole);
        } else if (construct instanceof Selection whole) {
            return visitSelection(whole);
        } else if (construct instanceof LiftedOperator whole) {
            return visitLiftedOperator(whole);
        } else if (construct instanceof RestrictedFunction whole) {
            return visitRestrictedFunction(whole);
        }
        return bySymbol(node);
    }

    /**
     * The symbols that would take {@link #translate} to {@link #visitOutside}, in order of their first use. That includes a
     * declared symbol with the wrong number of arguments. A covered symbol counts by its definition, and a construct by its default unless the
     * vocabulary declares it.
     */
    public final Set<Symbol<?>> symbolsOutside(Expr<?> expr) {
        return coverage().symbolsOutside(expr);
    }

    /** Translates a number in any form, with its units if it has any. */
    public abstract R visitNumber(Quantity number);

    /** Translates a variable, free or bound. */
    public abstract R visitVariable(Variable<?> variable);

    /** Translates an application whose head is no symbol: a named function, a lambda, or any other formula. */
    public abstract R visitCall(Application<?> call);

    /**
     * Sees through attributions; override it to see them. Those of an operator arrive as those of its application. Those
     * of the lambdas, lists and intervals within a construct do not arrive.
     */
    public R visitAttribution(Attribution<?> attribution) {
        Optional<Quantity> number = Recognition.number(Recognition.bare(attribution), attribution);
        return number.isPresent() ? visitNumber(number.get()) : translate(attribution.target());
    }

    /**
     * Gets all that no other method is for: other symbols, and strings, bytes and references.
     *
     * @throws IllegalArgumentException naming the symbol, unless it is overridden
     */
    public R visitOutside(Expr<?> node) {
        throw new IllegalArgumentException(Culprits.describe(node) + " is outside the vocabulary " + vocabulary);
    }

    /**
     * Translates a &lt; b &lt; c. By default it is an {@code and} of its links, so b is translated twice. If b holds another chain,
     * its first result is used for both links, unless that is null, this translator or an {@link Appendable}.
     */
    public R visitChain(Chain construct) {
        hasUnfoldedAChain = true;
        return unfoldedChains.get().within(construct, () -> byDefault(construct));
    }

    /** Translates a derivative at its variables. By default it is a call of the derivative, if the vocabulary has its symbol. */
    public R visitDerivative(Derivative construct) {
        return byDefault(construct);
    }

    /** Translates an integral with no range, at its variables. By default it is a call of {@code calculus1.int}, if the vocabulary has that. */
    public R visitAntiderivative(Antiderivative construct) {
        return byDefault(construct);
    }

    /** Translates a claim about the members of a set. By default it is a quantification whose condition is the membership. */
    public R visitRestrictedQuantification(RestrictedQuantification construct) {
        return byDefault(construct);
    }

    /** Translates an operator with a condition under its binding. By default it is the operator's usual construct. */
    public R visitConditionalBinding(ConditionalBinding construct) {
        return byDefault(construct);
    }

    /** Translates a definition by cases. By default it goes to the method of its symbol. */
    public R visitCases(Cases construct) {
        return byDefault(construct);
    }

    /** Translates a minimum or maximum. By default it goes to the method of its symbol. */
    public R visitExtremum(Extremum construct) {
        return byDefault(construct);
    }

    /** Translates a sum or product over a range. By default it goes to the method of its symbol. */
    public R visitSumOrProduct(SumOrProduct construct) {
        return byDefault(construct);
    }

    /** Translates an integral over a range. By default it goes to the method of its symbol. */
    public R visitDefiniteIntegral(DefiniteIntegral construct) {
        return byDefault(construct);
    }

    /** Translates a limit. By default it goes to the method of its symbol. */
    public R visitLimitAt(LimitAt construct) {
        return byDefault(construct);
    }

    /** Translates "for all" or "there is". By default it goes to the method of its symbol. */
    public R visitQuantification(Quantification construct) {
        return byDefault(construct);
    }

    /** Translates the values of an expression over a domain. By default it goes to the method of its symbol. */
    public R visitComprehension(Comprehension construct) {
        return byDefault(construct);
    }

    /** Translates the members that meet a condition. By default it goes to the method of its symbol. */
    public R visitSelection(Selection construct) {
        return byDefault(construct);
    }

    /** Translates an operator whose operands are given by a rule. By default it goes to the method of its symbol. */
    public R visitLiftedOperator(LiftedOperator construct) {
        return byDefault(construct);
    }

    /** Translates a function on a stated domain. By default it goes to the method of its symbol. */
    public R visitRestrictedFunction(RestrictedFunction construct) {
        return byDefault(construct);
    }

    /** The call of the method for an object that a declared symbol makes. */
    @ForGeneratedCode
    protected abstract Optional<Supplier<R>> declaredVisit(Expr<?> node);

    /** Whether the vocabulary declares the construct. */
    @ForGeneratedCode
    protected abstract boolean declares(Construct construct);

    private R byDefault(Construct construct) {
        Optional<Expr<?>> simpler = coverage().simplerFormOf(construct);
        if (simpler.isPresent()) {
            return translate(simpler.get());
        }
        Expr<?> node = construct.toExpr();
        boolean callsOutside = node instanceof Application<?> call
                && call.head() instanceof Application<?> function
                && declaredVisit(function).isEmpty();
        return callsOutside ? visitOutside(node) : bySymbol(node);
    }

    private R bySymbol(Expr<?> node) {
        if (node instanceof Variable<?> variable) {
            return visitVariable(variable);
        }
        if (node instanceof Application<?> call && !(call.head() instanceof Symbol<?>)) {
            return visitCall(call);
        }
        Optional<Supplier<R>> visit = declaredVisit(node);
        if (visit.isPresent()) {
            return visit.get().get();
        }
        Optional<Expr<?>> definition = coverage().byDefinition(node);
        return definition.isPresent() ? translate(definition.get()) : visitOutside(node);
    }

    private Coverage coverage() {
        return new Coverage(node -> declaredVisit(node).isPresent(), this::declares, writtenOut);
    }
}
