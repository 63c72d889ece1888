package dev.phrasebook.internal.system;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.eval.Evaluation;
import dev.phrasebook.internal.eval.EvaluationWarnings;
import dev.phrasebook.internal.eval.JavaSlopes;
import dev.phrasebook.internal.eval.Program;
import dev.phrasebook.internal.eval.SegmentCompiler;
import dev.phrasebook.internal.eval.Segments;
import dev.phrasebook.internal.eval.Translation;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A graph over the inputs x, y and z, to which tests add formulas as infix. */
final class Graphs {
    private static final List<String> INPUTS = List.of("x", "y", "z");

    final Graph graph = new Graph();

    final Evaluation evaluation = new Evaluation(
            Map.of(),
            new JavaSlopes(Map.of(), Map.of()),
            SymbolDefinitions.GENERATED,
            "time",
            Limits.STANDARD,
            Remedies.EVALUATOR,
            new EvaluationWarnings(warning -> {}, /* timeWasNamed= */ true));

    Node node(String infix) {
        return node(infix, () -> new GraphBuilder(graph));
    }

    Node node(String infix, Supplier<GraphBuilder> builders) {
        Translation.Written<GraphBuilder> written = evaluation.translate(
                Phrasebook.standard().parse(infix),
                name -> GraphBuilder.operandOf(graph.input(INPUTS.indexOf(name))),
                builders);
        return written.output().nodeOf(written.value());
    }

    Program program(Node result) {
        return GraphWriter.write(graph, List.of(result), Limits.STANDARD, Remedies.EVALUATOR);
    }

    Segments compiled(String... formulas) {
        List<Node> results = Stream.of(formulas).map(this::node).toList();
        return SegmentCompiler.compile(GraphWriter.write(graph, results, Limits.STANDARD, Remedies.EVALUATOR));
    }
}
