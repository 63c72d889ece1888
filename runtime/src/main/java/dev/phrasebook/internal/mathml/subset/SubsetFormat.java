package dev.phrasebook.internal.mathml.subset;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.objects.BoundedExpansion;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.math.Units;
import dev.phrasebook.math.internal.replace.Expansion;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.DeepStack;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes the MathML that SBML or CellML allows. A symbol that the standard lacks is replaced by its definition, or
 * refused if that does not help.
 */
public final class SubsetFormat implements XmlFormat {
    /** The symbols that build number literals. They are not expanded, because {@link SubsetNumbers} handles them. */
    private static final Set<Symbol<?>> OF_NUMBERS = Set.of(Nums1.RATIONAL, Bigfloat1.BIGFLOAT);

    private final MathmlSubset subset;
    private final boolean allowsDistributions;
    private final SymbolDefinitions definitions;
    private final Limits limits;
    private final Remedies remedies;
    private final Consumer<Diagnostic> warnings;
    private boolean hasWarnedOfUnits;

    public SubsetFormat(
            MathmlSubset subset,
            boolean allowsDistributions,
            SymbolDefinitions definitions,
            Limits limits,
            Remedies remedies,
            Consumer<Diagnostic> warnings) {
        this.subset = subset;
        this.allowsDistributions = allowsDistributions;
        this.definitions = definitions;
        this.limits = limits;
        this.remedies = remedies;
        this.warnings = warnings;
    }

    @Override
    public boolean isMathml() {
        return true;
    }

    @Override
    public void writeWithin(Formula formula, List<Markup.Attribute> attributes, DocumentIds ids, XmlOut out) {
        print(fit(formula, /* isWhole= */ true), new SubsetPrinter(subset, out, attributes, false));
    }

    /** Writes a whole {@code <math>}, and declares the namespace prefix for units once, on that element. */
    @Override
    public void writeWhole(Formula formula, List<Markup.Attribute> attributes, DocumentIds ids, XmlOut out) {
        Expr<?> fitted = fit(formula, /* isWhole= */ true);
        out.start("math").attribute("xmlns", XmlSyntax.MATHML).attributes(attributes);
        fitted.descendants()
                .flatMap(node -> Units.of(node).stream())
                .findFirst()
                .ifPresent(units -> out.attribute("xmlns:" + units.prefix(), units.namespace()));
        print(fitted, new SubsetPrinter(subset, out, List.of(), true));
        out.end("math");
    }

    @Override
    public Expr<?> writeTerm(Formula term, boolean isWhole, XmlOut out) {
        Expr<?> fitted = fit(term, isWhole);
        out.start("math");
        print(fitted, new SubsetPrinter(subset, out, List.of(), false));
        out.end("math");
        return fitted;
    }

    @Override
    public void refuseMisuse(Expr<?> before, Expr<?> after) {
        if (misusesOfRateOf(after) > misusesOfRateOf(before)) {
            throw subset.refusal("allows only a variable as the argument of rateOf");
        }
        if (isLambda(before) && !isLambda(after) && after.descendants().anyMatch(Lambda.class::isInstance)) {
            throw subset.refusal("allows a lambda only as the whole definition of a function");
        }
    }

    @Override
    public void requireAllowedName(String name) {
        subset.requireVariableName(name);
    }

    private static boolean isLambda(Expr<?> formula) {
        return Attribution.strip(formula) instanceof Lambda;
    }

    private static long misusesOfRateOf(Expr<?> formula) {
        return formula.descendants()
                .filter(node -> node instanceof Application<?> call
                        && Attribution.strip(call.head()).equals(SbmlSymbols.RATE_OF)
                        && !call.arguments().stream().allMatch(Bindable.class::isInstance))
                .count();
    }

    private Expr<?> fit(Formula formula, boolean isWhole) {
        Expr<?> expanded = BoundedExpansion.apply(
                new Expansion(
                        definitions, symbol -> !subset.has(symbol) && !OF_NUMBERS.contains(symbol), limits.nodes()),
                formula.expr(),
                limits);
        SubsetFitting fitting = new SubsetFitting(
                subset,
                allowsDistributions,
                remedies,
                new SubsetNumbers(subset, () -> warnOfUnits(formula.position())));
        return limits.check(
                DeepStack.call(expanded.depth(), () -> isWhole ? fitting.formula(expanded) : fitting.term(expanded)));
    }

    private static void print(Expr<?> fitted, SubsetPrinter printer) {
        DeepStack.run(fitted.depth(), () -> printer.print(fitted));
    }

    private void warnOfUnits(Position position) {
        if (!hasWarnedOfUnits) {
            hasWarnedOfUnits = true;
            warnings.accept(
                    new Diagnostic(
                            position,
                            subset.title()
                                    + " needs units on every number, so one that has none is written as dimensionless, here and in any later formula"));
        }
    }
}
