package dev.phrasebook.internal.engine;

import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.check.SortChecker;
import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.internal.infix.InfixPatterns;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.rewrite.Pattern;
import dev.phrasebook.rewrite.Rule;

/** Parses patterns and rewrite rules from infix text, and checks that a rule's two sides have compatible sorts. */
public final class RuleTexts {
    private RuleTexts() {}

    public static Pattern<Sort> pattern(String text, Settings settings) {
        InputContext context = settings.contextFor("<pattern>");
        try {
            return new InfixPatterns(text, context, settings.infixSyntax()).pattern();
        } catch (Fault fault) {
            throw fault.in(context.at(1, 1), settings.remedies());
        }
    }

    public static Rule rule(String text, Settings settings) {
        InputContext context = settings.contextFor("<rule>");
        try {
            InfixPatterns.Sides sides = new InfixPatterns(text, context, settings.infixSyntax()).rule();
            TermSort before = sortOf(sides.pattern().formula(), settings);
            TermSort after = sortOf(sides.replacement(), settings);
            if (!after.fits(before)) {
                throw new Fault("the replacement is " + after.words() + ", but the pattern is " + before.words())
                        .in(sides.replacementStart(), settings.remedies());
            }
            return Rule.of(sides.pattern(), sides.replacement());
        } catch (Fault fault) {
            throw fault.in(context.at(1, 1), settings.remedies());
        }
    }

    private static TermSort sortOf(Expr<?> side, Settings settings) {
        return SortChecker.ofMathematics(
                        new Formula(side, Position.UNKNOWN), new SourceMap(), NamedInput.knownSymbols(settings))
                .sort();
    }
}
