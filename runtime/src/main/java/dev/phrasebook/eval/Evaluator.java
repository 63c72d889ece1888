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
 * Computes the value of a formula in IEEE 754 doubles. Use {@link #evaluate} for a single value, and {@link #compile}
 * if you need many. An evaluator is immutable and thread-safe.
 *
 * <pre>{@code
 * Expr<?> rate = Phrasebook.standard().parse("3 * s / (km + s)");
 * double once = Evaluator.standard().evaluate(rate, Map.of("s", 2.0, "km", 0.5));   // 2.4
 *
 * CompiledFormula f = Evaluator.standard().compile(rate, "s", "km");
 * double often = f.apply(2.0, 0.5);   // 2.4
 * }</pre>
 *
 * <p>It knows arithmetic, the elementary functions, comparisons, logic and piecewise definitions: all the mathematics
 * of SBML Level 3 and CellML 2 except derivatives and delays. It also knows finite sums and products, and calls of
 * lambdas. Any other symbol is evaluated by its definition in its dictionary, or by a meaning that you give to the
 * {@link Builder}.
 *
 * <p>True and false count as 1 and 0, and any number but 0 counts as true. A function with no real value gives NaN, as
 * {@code sqrt(-1)} does, or an infinity, as {@code ln(0)} does. Units are ignored.
 *
 * <p>A formula is checked before anything is computed. One {@link PhrasebookException} then lists the symbols that have
 * no numeric meaning, the undefined functions and the variables that have no value, even in a branch of a piecewise
 * definition that would not be taken.
 */
public final class Evaluator {
    private static final Evaluator STANDARD = builder().build();

    private final Evaluation evaluation;

    private Evaluator(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    /** Returns the evaluator with the default options. */
    public static Evaluator standard() {
        return STANDARD;
    }

    /** Returns a builder, with which you can define your own functions and change limits. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns the value of a formula. A truth value is returned as 1 or 0.
     *
     * @param values the value of each free variable, by name. Other entries are ignored
     * @throws PhrasebookException if a variable has no value, a symbol or function has no meaning, a call has the wrong
     *     number of arguments, a definition is recursive, or a limit is exceeded
     */
    public double evaluate(Expr<?> formula, Map<String, ? extends Number> values) {
        return evaluation.evaluate(formula, values).number();
    }

    /**
     * Like {@link #evaluate}, but distinguishes truth values from numbers. It returns a {@link FloatValue},
     * {@link Logic1#TRUE} or {@link Logic1#FALSE}.
     */
    public Expr<?> evaluateToExpr(Expr<?> formula, Map<String, ? extends Number> values) {
        Evaluation.Value value = evaluation.evaluate(formula, values);
        if (!value.isTruth() || Double.isNaN(value.number())) {
            return Literals.real(value.number());
        }
        return value.number() == 0 ? Logic1.FALSE : Logic1.TRUE;
    }

    /**
     * Formats a value as the command prints it, with the fewest digits that identify it: {@code 2}, {@code 1.5e-7},
     * {@code INF} or {@code NaN}. A number beyond 2^53 gets an exponent, since its last digits may not be exact.
     */
    public static String format(double value) {
        return DecimalText.ofValue(value);
    }

    /**
     * Compiles a formula of any size to JVM code, which gives the same values as {@link #evaluate}.
     *
     * @param parameters the names of the compiled formula's arguments, in order. They must include every free variable,
     *     and may include unused names
     * @throws PhrasebookException for a formula that {@link #evaluate} would refuse before computing anything
     * @throws IllegalArgumentException if a parameter is named twice
     */
    public CompiledFormula compile(Expr<?> formula, String... parameters) {
        return compile(formula, List.of(parameters));
    }

    /** Like {@link #compile(Expr, String...)}, with the parameters in a list. */
    public CompiledFormula compile(Expr<?> formula, List<String> parameters) {
        return evaluation.compile(formula, List.copyOf(parameters));
    }

    /**
     * Compiles a system of named equations to JVM code. It gives the values that {@link #evaluate} would give, equation
     * by equation.
     *
     * <pre>{@code
     * Phrasebook infix = Phrasebook.standard();
     * Map<String, Expr<?>> equations = Map.of(
     *         "ds", infix.parse("-v"),
     *         "dp", infix.parse("v"),
     *         "v", infix.parse("3 * s / (km + s)"));
     * CompiledSystem rates = Evaluator.standard().compileSystem(equations, List.of("s", "km"), List.of("ds", "dp"));
     * double[] out = new double[2];
     * rates.apply(new double[] {2.0, 0.5}, out);   // out is {-2.4, 2.4}
     * }</pre>
     *
     * <p>The equations may be in any order, and those that no output needs are ignored. A term that occurs twice is
     * computed once. That includes calls of your Java functions, so these must return equal results for equal
     * arguments.
     *
     * @param equations the formula for each name. A formula may use the inputs and the names of other equations
     * @param inputs the names of the values that the caller supplies, in order
     * @param outputs the names of the equations or inputs to compute, in order
     * @throws PhrasebookException if equations depend on each other in a cycle, have no numeric meaning, or use a name
     *     that is neither an input nor an equation; or if an output is such a name
     * @throws IllegalArgumentException if an input is named twice, or also has an equation
     */
    public CompiledSystem compileSystem(
            Map<String, ? extends Expr<?>> equations, List<String> inputs, List<String> outputs) {
        return new SystemCompiler(evaluation, equations, inputs, outputs).values();
    }

    /**
     * Compiles the partial derivatives of a system's outputs to JVM code. It applies the rules of
     * {@link dev.phrasebook.rewrite.Rewrites#differentiate} and the chain rule, without substituting the equations into
     * each other. The first three parameters are those of {@link #compileSystem}.
     *
     * <pre>{@code
     * Map<String, Expr<?>> equations = Map.of("area", Phrasebook.standard().parse("w * h"));
     * List<String> sides = List.of("w", "h");
     * CompiledJacobian jacobian = Evaluator.standard().compileJacobian(equations, sides, List.of("area"), sides);
     * double[] matrix = new double[2];
     * jacobian.apply(new double[] {2, 3}, matrix);   // matrix is {3, 2}
     * }</pre>
     *
     * @param by the inputs to differentiate with respect to, one for each column
     * @throws PhrasebookException as {@link #compileSystem} does; and if an output depends on one of those inputs
     *     through a function with no derivative, such as {@code factorial}, or through Java code that was given no
     *     {@linkplain Builder#derivative derivative}
     * @throws IllegalArgumentException as {@link #compileSystem} does; and if a name in {@code by} is repeated or is
     *     not an input
     */
    public CompiledJacobian compileJacobian(
            Map<String, ? extends Expr<?>> equations, List<String> inputs, List<String> outputs, List<String> by) {
        return new SystemCompiler(evaluation, equations, inputs, outputs).jacobian(List.copyOf(by));
    }

    /**
     * Defines functions and sets the options of an {@link Evaluator}. A builder is not thread-safe.
     *
     * <pre>{@code
     * Evaluator evaluator = Evaluator.builder()
     *         .function("square", Phrasebook.standard().parse("lambda(x, x^2)"))
     *         .function("hypot", Math::hypot)
     *         .build();
     * evaluator.evaluate(Phrasebook.standard().parse("square(hypot(3, 4))"), Map.of());   // 25.0
     * }</pre>
     *
     * <p>Use {@code function} for a plain name such as the f of {@code f(x)}, and {@code symbol} for a {@link Symbol}
     * of a dictionary. A second definition of a name or symbol replaces the first. Your Java code runs on the thread
     * that asks for a value, and any exception that it throws reaches that caller.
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
         * Defines a function by a lambda such as {@code lambda(x, x^2)}, as SBML's function definitions do. It may call
         * other functions, but must not be recursive.
         *
         * @throws IllegalArgumentException if the formula is not a lambda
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

        /**
         * Defines a function of any fixed number of arguments by Java code. The code receives the arguments in an array
         * that is reused after the call, so it must not keep the array.
         *
         * @throws IllegalArgumentException if the arity is negative or more than 255
         */
        public Builder function(String name, int arity, ToDoubleFunction<double[]> code) {
            return define(Variables.any(name), Definition.ofMany(arity, requireNonNull(code)));
        }

        /**
         * Defines a symbol by a formula, which overrides any meaning that the symbol already has. Pass a lambda for a
         * function, or any other formula for a constant.
         */
        public Builder symbol(Symbol<?> symbol, Expr<?> meaning) {
            return define(symbol, new Definition.ByFormula(requireNonNull(meaning)));
        }

        /** Defines a symbol as a function of one argument by Java code. */
        public Builder symbol(Symbol<?> symbol, DoubleUnaryOperator code) {
            return define(symbol, new Definition.OfOne(requireNonNull(code)));
        }

        /** Defines a symbol as a function of two arguments by Java code. */
        public Builder symbol(Symbol<?> symbol, DoubleBinaryOperator code) {
            return define(symbol, new Definition.OfTwo(requireNonNull(code)));
        }

        /** Like {@link #function(String, int, ToDoubleFunction)}, for a symbol. */
        public Builder symbol(Symbol<?> symbol, int arity, ToDoubleFunction<double[]> code) {
            return define(symbol, Definition.ofMany(arity, requireNonNull(code)));
        }

        /**
         * Supplies the derivative of a function of one argument that is defined by Java code. Only
         * {@link Evaluator#compileJacobian} uses it.
         *
         * <pre>{@code
         * builder.function("cube", x -> x * x * x).derivative("cube", x -> 3 * x * x);
         * }</pre>
         */
        public Builder derivative(String name, DoubleUnaryOperator code) {
            return slope(Variables.any(name), 0, new JavaSlopes.Given.OfOne(requireNonNull(code)));
        }

        /**
         * Supplies one partial derivative of a function that is defined by Java code. None is needed for an argument
         * that does not depend on the Jacobian's variables.
         *
         * @param argument the argument to differentiate with respect to, counted from 0
         * @param code receives all the function's arguments, in an array that it must not keep
         */
        public Builder derivative(String name, int argument, ToDoubleFunction<double[]> code) {
            return slope(Variables.any(name), argument, new JavaSlopes.Given.OfMany(requireNonNull(code)));
        }

        /** Like {@link #derivative(String, DoubleUnaryOperator)}, for a symbol. */
        public Builder derivative(Symbol<?> symbol, DoubleUnaryOperator code) {
            return slope(symbol, 0, new JavaSlopes.Given.OfOne(requireNonNull(code)));
        }

        /** Like {@link #derivative(String, int, ToDoubleFunction)}, for a symbol. */
        public Builder derivative(Symbol<?> symbol, int argument, ToDoubleFunction<double[]> code) {
            return slope(symbol, argument, new JavaSlopes.Given.OfMany(requireNonNull(code)));
        }

        /**
         * Adds a content dictionary, so that its symbols are evaluated by their definitions. Dictionaries with
         * generated classes, such as the bundled ones, need not be added.
         */
        public Builder dictionary(ContentDictionary dictionary) {
            dictionaries.add(requireNonNull(dictionary));
            return this;
        }

        /**
         * Sets the variable that supplies the value of {@link dev.phrasebook.SbmlSymbols#TIME}. The default is
         * {@code time}.
         */
        public Builder time(String variable) {
            this.time = requireNonNull(variable);
            return this;
        }

        /**
         * Changes a limit. Three limits apply to an evaluator:
         *
         * <ul>
         * <li>{@link Limit#STEPS}, to the number of terms in sums and products;
         * <li>{@link Limit#NODES}, to the formula with each call replaced by the body of its function;
         * <li>{@link Limit#DEPTH}, to the levels that those calls add to the formula's own depth.
         * </ul>
         *
         * @throws IllegalArgumentException if the value is less than 1
         */
        public Builder limit(Limit limit, int value) {
            this.limits = limits.with(limit, value);
            return this;
        }

        /**
         * Makes messages suggest command-line flags, such as {@code --set}, instead of this builder's methods. Use it
         * in a program that offers the same flags as the {@code phrasebook} command.
         */
        public Builder flagsInMessages(boolean flags) {
            this.remedies = flags ? Remedies.FLAGS : Remedies.EVALUATOR;
            return this;
        }

        /**
         * Sets the handler for warnings. An evaluator gives each warning only once. By default they go to the
         * {@link System.Logger} named {@code dev.phrasebook}.
         */
        public Builder onWarning(Consumer<Diagnostic> warnings) {
            this.warnings = UsersCode.handler(warnings);
            return this;
        }

        /**
         * Returns an evaluator with these definitions and options.
         *
         * @throws IllegalArgumentException if a derivative was given for a function that is not defined by Java code,
         *     or does not fit that function's number of arguments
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
