package dev.phrasebook.internal.infix;

import dev.phrasebook.Position;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.io.RecursionGuard;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Spelling;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.rewrite.Pattern;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Parses the text of one pattern or rewrite rule. That is infix with holes, such as {@code ?a / ?a -> 1}. */
public final class InfixPatterns {
    static final String ARROW = "->";

    /** The two sides of a rule, and the position of the replacement for messages. */
    public record Sides(Pattern<Sort> pattern, Expr<?> replacement, Position replacementStart) {}

    private final Scanner in;
    private final InputContext context;
    private final InfixSyntax syntax;

    public InfixPatterns(String text, InputContext context, InfixSyntax syntax) {
        this.in = new Scanner(text, context.limits());
        this.context = context;
        this.syntax = syntax;
    }

    /** Reads the whole text as a pattern, which has no arrow. */
    public Pattern<Sort> pattern() {
        Pattern<Sort> pattern = leftSide();
        if (in.sees(ARROW)) {
            throw in.fault("a pattern has no " + ARROW + "; that is for a rule");
        }
        return pattern;
    }

    /** Reads the whole text as {@code pattern -> replacement}. The replacement may use only the pattern's holes. */
    public Sides rule() {
        Pattern<Sort> pattern = leftSide();
        if (!in.take(ARROW)) {
            throw in.expected(ARROW + " and a replacement, as in '?x + 0 -> ?x'");
        }
        in.skipSpace(true);
        Scanner.Mark start = in.mark();
        Map<String, Scanner.Mark> holes = new LinkedHashMap<>();
        Expr<?> replacement = side(holes);
        if (in.sees(ARROW)) {
            throw in.fault("a rule has only one " + ARROW);
        }
        holes.forEach((hole, place) -> {
            if (!pattern.holes().contains(hole)) {
                throw unknown(hole, pattern.holes()).at(place.line(), place.column());
            }
        });
        return new Sides(pattern, replacement, context.at(start.line(), start.column()));
    }

    private Pattern<Sort> leftSide() {
        Map<String, Scanner.Mark> holes = new LinkedHashMap<>();
        Expr<?> formula = side(holes);
        return Pattern.of(formula, holes.keySet());
    }

    private Expr<?> side(Map<String, Scanner.Mark> holes) {
        return context.limits()
                .check(RecursionGuard.run(
                        in,
                        guard -> new InfixParser(in, context, guard, syntax, /* oneFormula= */ true).withHoles(holes)));
    }

    private static Fault unknown(String hole, Set<String> known) {
        String hint = Spelling.nearest(hole, known)
                .map(near -> "did you mean " + near + "?")
                .orElse(known.isEmpty() ? "it has none" : "it has " + String.join(", ", known));
        return new Fault("the pattern has no hole " + hole + "; " + hint);
    }
}
