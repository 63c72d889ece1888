package dev.phrasebook.math;

import dev.phrasebook.math.internal.UnsupportedNodes;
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
 * The base class of visitors that turn a formula into an {@code R}, such as source code in another language.
 *
 * <p>Do not extend it directly. Declare the symbols that you support, by annotating a package or class with
 * {@code @Vocabulary}, and extend the subclass that is generated. That has an abstract method for each declared symbol,
 * so the compiler reports any that you forget. With {@code @Vocabulary(name = "Sums", symbols = "arith1.plus")}:
 *
 * <pre>{@code
 * class Printer extends SumsTranslator<String> {
 *     public String visitPlus(Plus sum) {
 *         return sum.terms().stream().map(this::translate).collect(Collectors.joining(" + ", "(", ")"));
 *     }
 *     public String visitNumber(Quantity number) { return String.valueOf(number.doubleValue()); }
 *     public String visitVariable(Variable<?> variable) { return variable.name(); }
 *     public String visitCall(Application<?> call) { return visitOutside(call); }
 * }
 *
 * new Printer().translate(plus(x, 1));   // "(x + 1.0)"
 * new Printer().translate(sin(x));       // throws "transc1.sin is outside the vocabulary Sums"
 * }</pre>
 *
 * <p>A symbol that the vocabulary lists under {@code covers} has no method: it is replaced by its definition, and that
 * is translated. The methods for {@linkplain Construct constructs}, such as {@link #visitDerivative}, have default
 * implementations that you may override.
 *
 * <p>{@link #translate} calls exactly one method for a node, and that method calls {@code translate} for the parts. So
 * the stack that a translation needs grows with the formula's {@link Expr#depth()}.
 *
 * @param <R> the result of a translation, which may be null
 */
public abstract class Translator<R extends @Nullable Object> {
    private final String vocabulary;
    /** The URIs of the symbols that are replaced by their definitions. */
    private final Set<String> writtenOut;

    /** This is kept for each thread, so that a translator with no state of its own can be shared among threads. */
    private final ThreadLocal<UnfoldedChains<R>> unfoldedChains = ThreadLocal.withInitial(UnfoldedChains::new);

    /**
     * Lets most translations skip the thread-local. It need not be volatile: only a thread that sets it must see it.
     */
    private boolean hasUnfoldedAChain;

    /** Creates a translator for the vocabulary of this name. */
    @ForGeneratedCode
    protected Translator(String vocabulary) {
        this(vocabulary, new String[0]);
    }

    /**
     * Creates a translator that replaces these symbols, each given as {@code base/dictionary#name}, by their
     * definitions.
     */
    @ForGeneratedCode
    protected Translator(String vocabulary, String... writtenOut) {
        this.vocabulary = vocabulary;
        this.writtenOut = Set.of(writtenOut);
    }

    /**
     * Translates an expression by calling the one {@code visit} method that applies to it.
     *
     * @throws IllegalArgumentException if the expression uses something outside the vocabulary, unless
     *     {@link #visitOutside} is overridden
     */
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
     * Lists the symbols for which {@link #translate} would call {@link #visitOutside}, in order of their first use,
     * without translating anything. That includes a declared symbol with the wrong number of arguments.
     *
     * <p>A covered symbol is judged by its definition, and a construct by its default translation unless the vocabulary
     * declares it. Methods that you have overridden are not taken into account.
     */
    public final Set<Symbol<?>> symbolsOutside(Expr<?> expr) {
        return coverage().symbolsOutside(expr);
    }

    /** Translates a number in any form, with its units if it has any. */
    public abstract R visitNumber(Quantity number);

    /** Translates a variable, free or bound. */
    public abstract R visitVariable(Variable<?> variable);

    /** Translates an application whose head is not a symbol, such as f(x), or a lambda applied to arguments. */
    public abstract R visitCall(Application<?> call);

    /**
     * Translates an annotated expression. By default the annotation is ignored, except for the units of a number.
     *
     * <p>An attribution on an operator is passed here as if it were on the whole application. Attributions on the
     * lambdas, lists and intervals within a construct are not passed here at all.
     */
    public R visitAttribution(Attribution<?> attribution) {
        Optional<Quantity> number = Recognition.number(Recognition.bare(attribution), attribution);
        return number.isPresent() ? visitNumber(number.get()) : translate(attribution.target());
    }

    /**
     * Handles whatever no other method applies to: undeclared symbols, strings, bytes and references.
     *
     * @throws IllegalArgumentException unless this method is overridden. The message names the symbol
     */
    public R visitOutside(Expr<?> node) {
        throw new IllegalArgumentException(
                UnsupportedNodes.describe(node) + " is outside the vocabulary " + vocabulary);
    }

    /**
     * Translates a &lt; b &lt; c. By default it is translated as the {@code and} of its links, so b is translated
     * twice. If b contains another chain, its first result is used for both links, unless that result is null, a
     * translator or an {@link Appendable}.
     */
    public R visitChain(Chain construct) {
        hasUnfoldedAChain = true;
        return unfoldedChains.get().within(construct, () -> byDefault(construct));
    }

    /**
     * Translates dE/dx. By default it goes to {@link #visitCall} as {@code diff(lambda[x -> E])} applied to x, or to
     * {@link #visitOutside} if the vocabulary lacks the derivative's symbol.
     */
    public R visitDerivative(Derivative construct) {
        return byDefault(construct);
    }

    /**
     * Translates ∫ E dx. By default it goes to {@link #visitCall} as {@code int(lambda[x -> E])} applied to x, or to
     * {@link #visitOutside} if the vocabulary lacks {@code calculus1.int}.
     */
    public R visitAntiderivative(Antiderivative construct) {
        return byDefault(construct);
    }

    /**
     * Translates ∀x ∈ S: Q or ∃x ∈ S: Q. By default it is translated as a {@link Quantification} with the condition x ∈
     * S, unless x is free in S.
     */
    public R visitRestrictedQuantification(RestrictedQuantification construct) {
        return byDefault(construct);
    }

    /**
     * Translates an operator with a condition. By default {@link ConditionalBinding#unfolded} is translated instead.
     */
    public R visitConditionalBinding(ConditionalBinding construct) {
        return byDefault(construct);
    }

    /** Translates a piecewise definition. By default it goes to the method for {@code piece1.piecewise}. */
    public R visitCases(Cases construct) {
        return byDefault(construct);
    }

    /** Translates a minimum or maximum. By default it goes to the method for {@code minmax1.min} or {@code max}. */
    public R visitExtremum(Extremum construct) {
        return byDefault(construct);
    }

    /** Translates Σ or ∏. By default it goes to the method for {@code arith1.sum} or {@code product}. */
    public R visitSumOrProduct(SumOrProduct construct) {
        return byDefault(construct);
    }

    /** Translates an integral over a range. By default it goes to the method for {@code calculus1.defint}. */
    public R visitDefiniteIntegral(DefiniteIntegral construct) {
        return byDefault(construct);
    }

    /** Translates a limit. By default it goes to the method for {@code limit1.limit}. */
    public R visitLimitAt(LimitAt construct) {
        return byDefault(construct);
    }

    /** Translates ∀ or ∃. By default it goes to the method for {@code quant1.forall} or {@code exists}. */
    public R visitQuantification(Quantification construct) {
        return byDefault(construct);
    }

    /** Translates {E | x ∈ S}. By default it goes to the method for {@code set1.map} or {@code list1.map}. */
    public R visitComprehension(Comprehension construct) {
        return byDefault(construct);
    }

    /** Translates {x ∈ S | P}. By default it goes to the method for {@code set1.suchthat} or {@code list1.suchthat}. */
    public R visitSelection(Selection construct) {
        return byDefault(construct);
    }

    /**
     * Translates an operator over a domain, such as ⋃ E for x ∈ S. By default it goes to the method for
     * {@code fns2.apply_to_list} or {@code predicate_on_list}.
     */
    public R visitLiftedOperator(LiftedOperator construct) {
        return byDefault(construct);
    }

    /** Translates x ↦ E for x ∈ S. By default it goes to the method for {@code fns1.restriction}. */
    public R visitRestrictedFunction(RestrictedFunction construct) {
        return byDefault(construct);
    }

    /** Returns the pending call of the method for the node's symbol, or empty if the vocabulary has no such method. */
    @ForGeneratedCode
    protected abstract Optional<Supplier<R>> declaredVisit(Expr<?> node);

    /** Returns whether the vocabulary declares the construct's class, and so has an abstract method for it. */
    @ForGeneratedCode
    protected abstract boolean declares(Construct construct);

    /**
     * Translates a construct whose method is not overridden: by its simpler form if it has one, or else by its symbol.
     */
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

    /** Translates a node as it stands in the tree, without viewing it as a construct. */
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
