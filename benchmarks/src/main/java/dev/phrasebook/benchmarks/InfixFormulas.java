package dev.phrasebook.benchmarks;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.JSBML;
import org.sbml.jsbml.text.parser.ParseException;

/** Parses and prints formulas one at a time, from and to strings, as JSBML does. Each method does the whole workload. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@State(Scope.Benchmark)
public class InfixFormulas {
    private static final Phrasebook SBML = Phrasebook.builder()
            .from(Dialect.SBML_INFIX)
            .onWarning(warning -> {})
            .build();

    private final List<String> texts = new ArrayList<>();
    private final List<Expr<?>> objects = new ArrayList<>();
    private final List<ASTNode> trees = new ArrayList<>();

    /**
     * Keeps the formulas that both libraries can parse and print. If an equation fails, as one with a derivative does,
     * its right-hand side is tried.
     */
    @Setup
    public void select(Workload workload) {
        for (Formula formula : workload.formulas) {
            if (!add(formula.expr()) && formula.expr() instanceof Eq equation) {
                add(equation.arguments().get(1));
            }
        }
        System.out.println("Both take " + texts.size() + " of " + workload.formulas.size() + " formulas");
    }

    private boolean add(Expr<?> formula) {
        try {
            String text = SBML.write(formula.withoutAttributions(), Format.SBML_INFIX);
            ASTNode tree = JSBML.parseFormula(text);
            if (tree == null || tree.toFormula().isEmpty()) {
                return false;
            }
            texts.add(text);
            objects.add(SBML.parse(text));
            trees.add(tree);
            return true;
        } catch (ParseException | RuntimeException refused) {
            return false;
        }
    }

    @Benchmark
    public void parse(Blackhole sink) {
        for (String text : texts) {
            sink.consume(SBML.parse(text));
        }
    }

    @Benchmark
    @Against("parse")
    public void jsbmlParse(Blackhole sink) throws ParseException {
        for (String text : texts) {
            sink.consume(JSBML.parseFormula(text));
        }
    }

    @Benchmark
    public void print(Blackhole sink) {
        for (Expr<?> object : objects) {
            sink.consume(SBML.write(object, Format.SBML_INFIX));
        }
    }

    @Benchmark
    @Against("print")
    public void jsbmlPrint(Blackhole sink) {
        for (ASTNode tree : trees) {
            sink.consume(tree.toFormula());
        }
    }
}
