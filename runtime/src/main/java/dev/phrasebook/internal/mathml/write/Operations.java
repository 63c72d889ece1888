package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.SymbolUrls;
import dev.phrasebook.internal.mathml.idioms.Proposals;
import dev.phrasebook.internal.mathml.idioms.Translator;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.mathml.rules.OperatorRules;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.math.Differential;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tries a call against the reader's own rules, and writes it. */
final class Operations {
    /** A proposal names its domain; whether that can be left out is settled for the whole formula. */
    private static final OperatorRules RULES = new OperatorRules(MathmlDialect.STANDARD, Operations::noUnspecifiedSet);

    private static final OperatorRules MATHML2_RULES =
            new OperatorRules(MathmlDialect.MATHML2, Operations::noUnspecifiedSet);
    private static final Set<BundledSymbol> READ_OTHERWISE_IN_MATHML2 = EnumSet.of(
            BundledSymbol.ARITH1_PLUS,
            BundledSymbol.ARITH1_MINUS,
            BundledSymbol.ARITH1_GCD,
            BundledSymbol.ARITH1_LCM,
            BundledSymbol.RELATION1_APPROX);

    private final Writing writing;
    private final Translator translator;

    Operations(Writing writing, Translator translator) {
        this.writing = writing;
        this.translator = translator;
    }

    private static Expr<? extends Sort.Set> noUnspecifiedSet() {
        throw new Fault("the domain is missing");
    }

    boolean gives(Operator operator, Arguments call, Expr<?> expected) {
        try {
            return RULES.apply(operator, call).equals(expected);
        } catch (Fault refused) {
            return false;
        }
    }

    boolean gives(Expr<?> head, Arguments call, Expr<?> expected) {
        try {
            return RULES.apply(head, call).equals(expected);
        } catch (Fault refused) {
            return false;
        }
    }

    /** Whether the element with these operands is read as its own symbol applied to them. */
    boolean givesAsItStands(Operator operator, List<Expr<?>> operands) {
        if (translator.isMathml2() && READ_OTHERWISE_IN_MATHML2.contains(operator.own())) {
            return MATHML2_RULES
                            .apply(operator, Arguments.of(operands))
                            .equals(Exprs.apply(operator.symbol(), operands))
                    && byRules(operator, operands);
        }
        return switch (operator.family()) {
            case PLAIN, FIELD, CONSTRUCTOR -> !operator.isSetOperator() || byRules(operator, operands);
            // A first operand that is written as an interval would be taken for a qualifier.
            case INT, SUM -> operands.size() < 2;
            default -> byRules(operator, operands);
        };
    }

    private boolean byRules(Operator operator, List<Expr<?>> operands) {
        return gives(operator, Arguments.of(operands), Exprs.apply(operator.symbol(), operands));
    }

    Element write(Operator operator, Arguments proposed) {
        Arguments call = proposed.isScoped() ? translator.restated(operator, proposed) : proposed;
        Element element = Element.mathml(operator.element());
        if (call.isOnMultisets() && operator.is(BundledSymbol.SET1_SET)) {
            element.addAttribute("type", "multiset");
        } else if (call.isOnMultisets()) {
            element.addAttribute("encoding", "OpenMath")
                    .addAttribute("definitionURL", SymbolUrls.of(operator.multisetSymbol()));
        }
        return fill(
                operator.isContainer() ? element : Element.mathml("apply").add(element),
                call,
                operator.family() != Family.QUANTIFIER);
    }

    /**
     * Adds qualifiers and operands, in the order that the schema asks for.
     *
     * @param suppliesDomain whether a reader makes up a domain for a condition that has none
     */
    Element fill(Element parent, Arguments call, boolean suppliesDomain) {
        for (Differential bound : call.bvars()) {
            Element bvar =
                    Element.mathml("bvar").add(writing.unshared(bound.variable().asExpr()));
            Expr<?> degree = bound.degree().orElse(null);
            parent.add(degree == null ? bvar : bvar.add(qualifier("degree", degree)));
        }
        for (Arguments.Range range : call.ranges()) {
            if (range instanceof Arguments.Ends ends) {
                addLimit(parent, "lowlimit", ends.low());
                addLimit(parent, "uplimit", ends.up());
                continue;
            }
            Expr<?> set = ((Arguments.Within) range).set();
            Element domain = qualifier("domainofapplication", set);
            parent.add(domain);
            if (suppliesDomain && Proposals.mightBeImplied(call)) {
                writing.note(new Writing.Implied(parent, domain, ((Variable<?>) set).name()));
            }
        }
        for (Expr<?> condition : call.conditions()) {
            parent.add(qualifier("condition", condition));
        }
        if (!call.settings().isEmpty()) {
            call.settings()
                    .forEach((setting, value) ->
                            parent.add(qualifier(setting.qualifier().element(), value)));
        }
        return writing.addAll(parent, call.operands());
    }

    private void addLimit(Element parent, String name, @Nullable Expr<?> limit) {
        if (limit != null) {
            parent.add(qualifier(name, limit));
        }
    }

    private Element qualifier(String name, Expr<?> content) {
        return Element.mathml(name).add(writing.write(content));
    }
}
