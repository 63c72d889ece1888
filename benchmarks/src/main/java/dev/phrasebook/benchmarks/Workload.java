package dev.phrasebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.FormulaWriter;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The input that the JMH benchmarks share: documents, and the formulas read from them. */
@State(Scope.Benchmark)
public class Workload {
    /** Discards warnings, such as those of the conversion heuristics, so that printing them is not timed. */
    static final Phrasebook PHRASEBOOK =
            Phrasebook.builder().onWarning(warning -> {}).build();

    @Param("")
    public String folder = "";

    List<byte[]> documents = List.of();
    final List<Formula> formulas = new ArrayList<>();

    /** The formulas alone, as one OpenMath document. */
    byte[] openMath = {};

    @Setup
    public void load() throws IOException {
        documents = Documents.in(folder);
        for (byte[] document : documents) {
            try (Stream<Formula> read = PHRASEBOOK.formulas(new ByteArrayInputStream(document), "input")) {
                read.forEach(formulas::add);
            }
        }
        openMath = ("<all>" + new String(encoded(Format.OPENMATH), UTF_8) + "</all>").getBytes(UTF_8);
    }

    byte[] encoded(Format format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (FormulaWriter writer = PHRASEBOOK.writer(bytes, format)) {
            formulas.forEach(writer::write);
        }
        return bytes.toByteArray();
    }
}
