package dev.phrasebook.benchmarks;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.FormulaWriter;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.JSBML;

/** Times reading, writing and converting formulas. Each method processes the whole workload once, on one thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Against("copy")
public class Conversions {
    /** The workload's formulas, encoded in each input format in turn. */
    @State(Scope.Benchmark)
    public static class Encoded {
        @Param({"OPENMATH", "MATHML", "MATHML_STRICT", "MATHML2_CARRIER", "BINARY", "JSON", "POPCORN", "INFIX"})
        public Format from = Format.OPENMATH;

        byte[] bytes = {};
        Phrasebook reader = Phrasebook.standard();

        @Setup
        public void encode(Workload workload) {
            bytes = workload.encoded(from);
            reader = Phrasebook.builder()
                    .from(
                            switch (from) {
                                case POPCORN -> Dialect.POPCORN;
                                case INFIX -> Dialect.INFIX;
                                default -> Dialect.AUTO;
                            })
                    .build();
        }
    }

    /** Each output format in turn, except SBML's infix, which cannot express a derivative. */
    @State(Scope.Benchmark)
    public static class Target {
        @Param({
            "OPENMATH",
            "BINARY",
            "JSON",
            "POPCORN",
            "OPENMATH_EXTENDED",
            "MATHML",
            "MATHML_STRICT",
            "MATHML2",
            "MATHML2_CARRIER",
            "PRESENTATION",
            "LATEX",
            "HTML",
            "JAVA",
            "INFIX"
        })
        public Format to = Format.OPENMATH;
    }

    /** The formulas that JSBML accepts, each as a MathML document of its own, since JSBML reads one at a time. */
    @State(Scope.Benchmark)
    public static class OneByOne {
        List<String> documents = List.of();

        @Setup
        public void split(Workload workload) {
            documents = workload.formulas.stream()
                    .map(formula -> "<?xml version='1.0'?>" + Workload.PHRASEBOOK.write(formula.expr(), Format.MATHML))
                    .filter(OneByOne::isAccepted)
                    .toList();
            System.out.println("JSBML accepts " + documents.size() + " of " + workload.formulas.size() + " formulas");
        }

        private static boolean isAccepted(String mathml) {
            try {
                return JSBML.writeMathMLToString(JSBML.readMathMLFromString(mathml)) != null;
            } catch (XMLStreamException | RuntimeException refused) {
                return false;
            }
        }
    }

    @Benchmark
    public void copy(Workload workload, Blackhole sink) throws XMLStreamException {
        for (byte[] document : workload.documents) {
            Copy.copy(new ByteArrayInputStream(document), into(sink));
        }
    }

    @Benchmark
    public void toOpenMath(Workload workload, Blackhole sink) {
        convert(workload.documents, Format.OPENMATH, sink);
    }

    @Benchmark
    public void toMathml(Workload workload, Blackhole sink) {
        convert(workload.documents, Format.MATHML, sink);
    }

    @Benchmark
    @Against("bareOpenMathCopy")
    public void bareOpenMathCopy(Workload workload, Blackhole sink) throws XMLStreamException {
        Copy.copy(new ByteArrayInputStream(workload.openMath), into(sink));
    }

    @Benchmark
    @Against("bareOpenMathCopy")
    public void bareOpenMathToMathml(Workload workload, Blackhole sink) {
        convert(List.of(workload.openMath), Format.MATHML, sink);
    }

    @Benchmark
    public void jsbml(OneByOne formulas, Blackhole sink) throws XMLStreamException {
        for (String document : formulas.documents) {
            ASTNode tree = JSBML.readMathMLFromString(document);
            sink.consume(JSBML.writeMathMLToString(tree));
        }
    }

    @Benchmark
    public void read(Encoded encoded, Blackhole sink) {
        try (Stream<Formula> formulas = encoded.reader.formulas(new ByteArrayInputStream(encoded.bytes), "input")) {
            formulas.forEach(sink::consume);
        }
    }

    @Benchmark
    public void write(Workload workload, Target target, Blackhole sink) {
        try (FormulaWriter writer = Workload.PHRASEBOOK.writer(into(sink), target.to)) {
            workload.formulas.forEach(writer::write);
        }
    }

    private static void convert(List<byte[]> documents, Format format, Blackhole sink) {
        try (FormulaWriter writer = Workload.PHRASEBOOK.writer(into(sink), format)) {
            for (byte[] document : documents) {
                try (Stream<Formula> formulas =
                        Workload.PHRASEBOOK.formulas(new ByteArrayInputStream(document), "input")) {
                    formulas.forEach(writer::write);
                }
            }
        }
    }

    private static OutputStream into(Blackhole sink) {
        return new OutputStream() {
            @Override
            public void write(int b) {
                sink.consume(b);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                sink.consume(bytes);
            }
        };
    }
}
