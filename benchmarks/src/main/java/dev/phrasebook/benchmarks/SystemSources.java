package dev.phrasebook.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.benchmarks.FormulaText.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Generates Java, C and SymPy source for a system of equations, as baselines. A variable is named by its index in
 * {@code system.names}.
 */
record SystemSources(CellSystem system) {
    /** The equations are split among methods, since one method for all would be too large for HotSpot to compile. */
    private static final int EQUATIONS_IN_METHOD = 30;

    /** Returns the source of a class {@code Written} that computes the rates. */
    String java() {
        return javaClass(statements(Syntax.JAVA, "v[%d] = %s;"), "", eachOutput("out[%d] = v[%d];"));
    }

    /**
     * Returns the source of a class {@code Written} that computes the Jacobian. It uses Hipparchus's {@code Gradient}
     * only for the outputs and for values that depend on a state.
     */
    String hipparchus() {
        Set<String> varying = new HashSet<>(system.states);
        GradientText gradients = new GradientText(system.names, varying, system.states.size());
        FormulaText doubles = new FormulaText(system.names, Syntax.JAVA);
        List<String> statements = new ArrayList<>();
        system.equations.forEach((name, formula) -> {
            int place = system.names.indexOf(name);
            if (gradients.varies(formula) || system.outputs.contains(name)) {
                statements.add("g[%1$d] = %2$s; v[%1$d] = g[%1$d].getValue();".formatted(place, gradients.of(formula)));
                varying.add(name);
            } else {
                statements.add("v[%d] = %s;".formatted(place, doubles.translate(formula)));
            }
        });
        int states = system.states.size();
        return javaClass(
                statements,
                "for (int i = 0; i < %1$d; i++) g[i] = Gradient.variable(%1$d, i, in[i]);".formatted(states),
                eachOutput("System.arraycopy(g[%2$d].getGradient(), 0, out, %1$d * " + states + ", " + states + ");"));
    }

    /**
     * Returns a C program that prints the rates. Then, for each number n on its standard input, it computes them n
     * times and prints the nanoseconds taken.
     */
    String c() {
        return """
                #include <math.h>
                #include <stdio.h>
                #include <time.h>
                #define abs fabs
                __attribute__((noipa)) void rates(const double *in, double *out) { %s %s %s }
                int main(void) {
                    double in[] = {%s}, out[%5$d];
                    rates(in, out);
                    for (int i = 0; i < %5$d; i++) printf("%%.17g ", out[i]);
                    for (int calls; printf("\\n"), fflush(stdout), scanf("%%d", &calls) == 1;) {
                        struct timespec start, end;
                        clock_gettime(CLOCK_MONOTONIC, &start);
                        for (int i = 0; i < calls; i++) rates(in, out);
                        clock_gettime(CLOCK_MONOTONIC, &end);
                        printf("%%ld", (end.tv_sec - start.tv_sec) * 1000000000L + end.tv_nsec - start.tv_nsec);
                    }
                }
                """.formatted(
                        joined(system.inputs.size(), " ", i -> "double v%1$d = in[%1$d];".formatted(i)),
                        String.join("\n", statements(Syntax.C, "double v%d = %s;")),
                        eachOutput("out[%d] = v%d;"),
                        joined(system.point.length, ", ", i -> String.valueOf(system.point[i])),
                        system.outputs.size());
    }

    /**
     * Returns a Python script that prints the seconds that SymPy takes to derive the Jacobian, not counting start-up or
     * code generation.
     */
    String sympy() {
        return """
                import time
                from sympy import *
                start = time.perf_counter()
                v = list(symbols("v0:%d", real=True))
                %s
                out = [0] * %3$d
                %4$s
                Matrix(out).jacobian(v[:%3$d])
                print(time.perf_counter() - start)
                """.formatted(
                        system.names.size(),
                        String.join("\n", statements(Syntax.SYMPY, "v[%d] = sympify(%s)")),
                        system.states.size(),
                        eachOutput("out[%d] = v[%d];"));
    }

    private String javaClass(List<String> statements, String start, String end) {
        int methods = (statements.size() + EQUATIONS_IN_METHOD - 1) / EQUATIONS_IN_METHOD;
        IntFunction<String> method = i -> "static void part%d(double[] v, Gradient[] g) { %s }"
                .formatted(
                        i,
                        statements.stream()
                                .skip((long) i * EQUATIONS_IN_METHOD)
                                .limit(EQUATIONS_IN_METHOD)
                                .collect(joining("\n")));
        return """
                import static java.lang.Math.*;
                import org.hipparchus.analysis.differentiation.Gradient;
                public class Written implements java.util.function.BiConsumer<double[], double[]> {
                    final double[] v = new double[%1$d];
                    final Gradient[] g = new Gradient[%1$d];
                    %2$s
                    public void accept(double[] in, double[] out) {
                        System.arraycopy(in, 0, v, 0, in.length);
                        %3$s %4$s %5$s
                    }
                }
                """.formatted(
                        system.names.size(),
                        joined(methods, "\n", method),
                        start,
                        joined(methods, " ", i -> "part" + i + "(v, g);"),
                        end);
    }

    /** Returns a statement for each equation. The format's arguments are the index of its name, and its formula. */
    private List<String> statements(Syntax syntax, String format) {
        FormulaText text = new FormulaText(system.names, syntax);
        return system.equations.entrySet().stream()
                .map(equation ->
                        format.formatted(system.names.indexOf(equation.getKey()), text.translate(equation.getValue())))
                .toList();
    }

    /** Joins a statement for each output. The format's arguments are its index in the outputs and in the names. */
    private String eachOutput(String format) {
        return joined(
                system.outputs.size(), " ", i -> format.formatted(i, system.names.indexOf(system.outputs.get(i))));
    }

    private static String joined(int count, String between, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(joining(between));
    }
}
