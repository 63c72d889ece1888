package dev.phrasebook.eval;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Limit;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.engine.UsersCode;
import dev.phrasebook.internal.eval.Definition;
import dev.phrasebook.internal.eval.Evaluation;
import dev.phrasebook.internal.eval.EvaluationWarnings;
import dev.phrasebook.internal.eval.JavaSlopes;
import dev.phrasebook.internal.lexical.DecimalText;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.system.SystemCompiler;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives the value of a formula, in doubles by IEEE 754. It is immutable and thread-safe.
 *
 * <pre>
 * Expr&lt;?&gt; rate = Phrasebook.standard().parse("3 * s / (km + s)");
 * double once = Evaluator.standard().evaluate(rate, Map.of("s", 2.0, "km", 0.5));
 * CompiledFormula f = Evaluator.standard().compile(rate, "s", "km");
 * double often = f.apply(new double[] {2.0, 0.5});
 * </pre>
 *
 * <p>It knows the mathematics of SBML Level 3 and CellML 2 but for derivatives and delays, and also finite sums and products, and
 * applied lambdas. Any other symbol means what its dictionary defines it as. A truth value counts as 1 or 0, and a number as true unless it is 0. Units are ignored.
 *
 * <p>Before anything is computed, one {@link PhrasebookException} names all the symbols with no numeric meaning and all the
 * variables with no value.
 */
public final class Evaluator {
    private static final Evaluator STANDARD = builder().build();

    private final Evaluation evaluation;

    private Evaluator(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    /** The evaluator with no option set. */
    public static Evaluator standard() {
        return STANDARD;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The value, given those of the free variables. A truth value is 1 or 0. */
    public double evaluate(Expr<?> formula, Map<String, ? extends Number> values) {
        return evaluation.evaluate(formula, values).number();
    }

    /**
     * As {@link #evaluate}, for those who must tell truth values from numbers: a {@link FloatValue}, {@link Logic1#TRUE} or
     * {@link Logic1#FALSE}.
     */
    public Expr<?> evaluateToExpr(Expr<?> formula, Map<String, ? extends Number> values) {
        Evaluation.Value value = evaluation.evaluate(formula, values);
        if (!value.isTruth() || Double.isNaN(value.number())) {
            return Literals.real(value.number());
        }
        return value.number() == 0 ? Logic1.FALSE : Logic1.TRUE;
    }

    /**
     * A value as the command prints it, in the fewest digits that give it: {@code 2}, {@code 1.5e-7}, {@code INF} or {@code NaN}. A number
     * past 2^53 has an exponent, since its last digits may not be exact.
     */
    public static String format(double value) {
        return DecimalText.ofValue(value);
    }

    /**
     * Turns a formula of any size into JVM code that gives the same values as {@link #evaluate}. The parameters are its free
     * variables, and may include others.
     *
     * @throws IllegalArgumentException if one is named twice
     */
    public CompiledFormula compile(Expr<?> formula, String... parameters) {
        return compile(formula, List.of(parameters));
    }

    /** The same, with the parameters in a list. */
    public CompiledFormula compile(Expr<?> formula, List<String> parameters) {
        return evaluation.compile(formula, List.copyOf(parameters));
    }

    /**
     * Turns named equations into one piece of JVM code, which gives the values that {@link #evaluate} gives equation by equation.
     *
     * <pre>
     * Map&lt;String, Expr&lt;?&gt;&gt; equations = Map.of("ds", parse("-v"), "dp", parse("v"), "v", parse("3 * s / (km + s)"));
     * CompiledSystem rates = Evaluator.standard().compileSystem(equations, List.of("s", "km"), List.of("ds", "dp"));
     * rates.apply(new double[] {2.0, 0.5}, out);
     * </pre>
     *
     * <p>The equations may be in any order, and those that no output needs are ignored. A term that is written twice is computed
     * once. That holds for calls of Java code too, so such code must give equal results for equal arguments.
     *
     * @param equations the formula for each name, which may use the inputs and the other names
     * @param outputs the names of equations or inputs
     * @throws PhrasebookException if equations go round in a circle, use a name that is neither an input nor an equation, or have no
     *     numeric meaning
     * @throws IllegalArgumentException if an input is named twice, or has an equation
     */
    public CompiledSystem compileSystem(
            Map<String, ? extends Expr<?>> equations, List<String> inputs, List<String> outputs) {
        return new SystemCompiler(evaluation, equations, inputs, outputs).values();
    }

    /**
     * Turns named equations into JVM code for the derivatives of their outputs. It follows the rules of
     * {@link dev.phrasebook.rewrite.Rewrites#differentiate} through the equations, without writing them out.
     *
     * @param by the inputs to differentiate by, one for each column
     * @throws PhrasebookException as {@link #compileSystem} does; and if an output depends on one of those inputs through a function
     *     with no derivative, such as {@code factorial}, or Java code that was given no {@linkplain Builder#derivative derivative}
     * @throws IllegalArgumentException as {@link #compileSystem} does; and if a name in {@code by} is there twice, or is no input
     */
    public CompiledJacobian compileJacobian(
            Map<String, ? extends Expr<?>> equations, List<String> inputs, List<String> outputs, List<String> by) {
        return new SystemCompiler(evaluation, equations, inputs, outputs).jacobian(List.copyOf(by));
    }

    /**
     * The options of an evaluator. Java code runs on the thread that asks for a value, and what it throws is passed on. A second
     * definition of a name or symbol replaces the first.
     */
    public static final class Builder {
        private final Map<Expr<?>, Definition> definitions = new HashMap<>();
        private final Map<JavaSlopes.Key, JavaSlopes.Given> slopes = new HashMap<>();
        private final List<ContentDictionary> dictionaries = new ArrayList<>();
        private @Nullable String time;
        private Consumer<Diagnostic> warnings = UsersCode.LOG_WARNINGS;
        private Limits limits = Limits.STANDARD;
        private Remedies remedies = Remedies.EVALUATOR;

        private Builder() {}

        /**
         * Defines a function by a lambda, as SBML does. It may call others, but not itself.
         *
         * @throws IllegalArgumentException if the object is no lambda
         */
        public Builder function(String name, Expr<?> lambda) {
            if (!(Attribution.strip(lambda) instanceof Lambda)) {
                throw new IllegalArgumentException(
                        "the function " + name + " must be a lambda, such as lambda(x, x^2)");
            }
            return define(Variables.any(name), new Definition.ByFormula(lambda));
        }

        /** Defines a function of one argument by Java code. */
        public Builder function(String name, DoubleUnaryOperator code) {
            return define(Variables.any(name), new Definition.OfOne(requireNonNull(code)));
        }

        /** Defines a function of two arguments by Java code. */
        public Builder function(String name, DoubleBinaryOperator code) {
            return define(Variables.any(name), new Definition.OfTwo(requireNonNull(code)));
        }

        /** Defines a function of up to 255 arguments by Java code. The array is used again after the call, so do not keep it. */
        public Builder function(String name, int arity, ToDoubleFunction<double[]> code) {
            return define(Variables.any(name), Definition.ofMany(arity, requireNonNull(code)));
        }

        /** Gives a symbol a meaning, in place of any that it has: a lambda for an operator, or any other formula for a constant. */
        public Builder symbol(Symbol<?> symbol, Expr<?> meaning) {
            return define(symbol, new Definition.ByFormula(requireNonNull(meaning)));
        }

        /** Gives a symbol of one argument a meaning by Java code. */
        public Builder symbol(Symbol<?> symbol, DoubleUnaryOperator code) {
            return define(symbol, new Definition.OfOne(requireNonNull(code)));
        }

        /** Gives a symbol of two arguments a meaning by Java code. */
        public Builder symbol(Symbol<?> symbol, DoubleBinaryOperator code) {
            return define(symbol, new Definition.OfTwo(requireNonNull(code)));
        }

        /** Gives a symbol a meaning, as {@link #function(String, int, ToDoubleFunction)} does a name. */
        public Builder symbol(Symbol<?> symbol, int arity, ToDoubleFunction<double[]> code) {
            return define(symbol, Definition.ofMany(arity, requireNonNull(code)));
        }

        /** Gives {@link #compileJacobian} the derivative of a function of one argument that is defined by Java code. */
        public Builder derivative(String name, DoubleUnaryOperator code) {
            return slope(Variables.any(name), 0, new JavaSlopes.Given.OfOne(requireNonNull(code)));
        }

        /**
         * The same for any number of arguments: the partial derivative by one of them, counted from 0. The code gets all the arguments,
         * in an array that it must not keep. An argument that does not vary needs no derivative.
         */
        public Builder derivative(String name, int argument, ToDoubleFunction<double[]> code) {
            return slope(Variables.any(name), argument, new JavaSlopes.Given.OfMany(requireNonNull(code)));
        }

        /** As {@link #derivative(String, DoubleUnaryOperator)}, for a symbol. */
        public Builder derivative(Symbol<?> symbol, DoubleUnaryOperator code) {
            return slope(symbol, 0, new JavaSlopes.Given.OfOne(requireNonNull(code)));
        }

        /** As {@link #derivative(String, int, ToDoubleFunction)}, for a symbol. */
        public Builder derivative(Symbol<?> symbol, int argument, ToDoubleFunction<double[]> code) {
            return slope(symbol, argument, new JavaSlopes.Given.OfMany(requireNonNull(code)));
        }

        /** Adds the definitions of a dictionary that was not generated. Those of generated ones are known already. */
        public Builder dictionary(ContentDictionary dictionary) {
            dictionaries.add(requireNonNull(dictionary));
            return this;
        }

        /** Names the variable that SBML's symbol for time stands for. Otherwise that is {@code time}. */
        public Builder time(String variable) {
            this.time = requireNonNull(variable);
            return this;
        }

        /**
         * Changes a limit to a value of at least 1. Three concern an evaluator: {@link Limit#STEPS}; {@link Limit#NODES}, with each
         * call counted as all of its function; and {@link Limit#DEPTH}, for the levels that calls add to the formula's own.
         */
        public Builder limit(Limit limit, int value) {
            this.limits = limits.with(limit, value);
            return this;
        }

        /** Lets messages name the flags of the command, for a program that passes those on. Otherwise they name these methods. */
        public Builder flagsInMessages(boolean flags) {
            this.remedies = flags ? Remedies.FLAGS : Remedies.EVALUATOR;
            return this;
        }

        /** Receives each warning, which an evaluator gives only once. Otherwise they go to the {@link System.Logger} named {@code dev.phrasebook}. */
        public Builder onWarning(Consumer<Diagnostic> warnings) {
            this.warnings = UsersCode.handler(warnings);
            return this;
        }

        /**
         * Makes the evaluator.
         *
         * @throws IllegalArgumentException if a derivative was given for what is no Java code, or has no such argument
         */
        public Evaluator build() {
            EvaluationWarnings doubts = new EvaluationWarnings(warnings, /* timeWasNamed= */ time != null);
            return new Evaluator(new Evaluation(
                    Map.copyOf(definitions),
                    new JavaSlopes(slopes, definitions),
                    new SymbolDefinitions(List.copyOf(dictionaries)),
                    time == null ? "time" : time,
                    limits,
                    remedies,
                    doubts));
        }

        private Builder slope(Expr<?> function, int argument, JavaSlopes.Given slope) {
            slopes.put(new JavaSlopes.Key(requireNonNull(function), argument), slope);
            return this;
        }

        private Builder define(Expr<?> defined, Definition definition) {
            definitions.put(requireNonNull(defined), definition);
            return this;
        }
    }
}
