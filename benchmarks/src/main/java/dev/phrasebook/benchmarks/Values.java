package dev.phrasebook.benchmarks;

import dev.phrasebook.benchmarks.RightHandSides.Side;
import dev.phrasebook.eval.CompiledFormula;
import dev.phrasebook.eval.Evaluator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Times the evaluation of formulas. Each method evaluates, or compiles, every right-hand side once. The warm-up is long
 * because the JIT compiler has so many classes to compile.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 25, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(value = 3, jvmArgs = "-XX:+UseSerialGC")
@Against("compiled")
public class Values {
    /** The formulas, compiled by Phrasebook. */
    @State(Scope.Benchmark)
    public static class Ours {
        List<CompiledFormula> formulas = List.of();

        @Setup
        public void compile(RightHandSides sides) {
            formulas = sides.all.stream()
                    .map(side -> Evaluator.standard().compile(side.formula(), side.names()))
                    .collect(Collectors.toCollection(ArrayList::new));
            sides.verify(i -> formulas.get(i).apply(sides.all.get(i).arguments()));
        }
    }

    /** The formulas, compiled by javac. */
    @State(Scope.Benchmark)
    public static class Javacs {
        List<CompiledFormula> formulas = List.of();

        @Setup
        public void compile(RightHandSides sides) throws IOException, ReflectiveOperationException {
            formulas = Contenders.byJavac(sides.all);
            sides.verify(i -> formulas.get(i).apply(sides.all.get(i).arguments()));
        }
    }

    /** The formulas, prepared for exp4j or JSBML. */
    @State(Scope.Benchmark)
    public static class Library {
        @Param({"exp4j", "JSBML"})
        public String name = "";

        final List<DoubleSupplier> formulas = new ArrayList<>();

        @Setup
        public void prepare(RightHandSides sides) throws XMLStreamException {
            for (Side side : sides.all) {
                formulas.add(name.equals("exp4j") ? Contenders.byExp4j(side) : Contenders.byJsbml(side));
            }
            sides.verify(i -> formulas.get(i).getAsDouble());
        }
    }

    @Benchmark
    @Against("javac")
    public void compiled(RightHandSides sides, Ours ours, Blackhole sink) {
        callEach(ours.formulas, sides, sink);
    }

    @Benchmark
    @Against("javac")
    public void javac(RightHandSides sides, Javacs javacs, Blackhole sink) {
        callEach(javacs.formulas, sides, sink);
    }

    @Benchmark
    @Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
    public void library(Library library, Blackhole sink) {
        for (DoubleSupplier formula : library.formulas) {
            sink.consume(formula.getAsDouble());
        }
    }

    @Benchmark
    @Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
    public void evaluate(RightHandSides sides, Blackhole sink) {
        for (Side side : sides.all) {
            sink.consume(Evaluator.standard().evaluate(side.formula(), side.values()));
        }
    }

    /** The ratio to {@code evaluate} is about the number of calls after which compiling pays off. */
    @Benchmark
    @Against("evaluate")
    @Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
    public void compile(RightHandSides sides, Blackhole sink) {
        for (Side side : sides.all) {
            sink.consume(Evaluator.standard().compile(side.formula(), side.names()));
        }
    }

    private static void callEach(List<CompiledFormula> formulas, RightHandSides sides, Blackhole sink) {
        for (int i = 0; i < formulas.size(); i++) {
            sink.consume(formulas.get(i).apply(sides.all.get(i).arguments()));
        }
    }
}
