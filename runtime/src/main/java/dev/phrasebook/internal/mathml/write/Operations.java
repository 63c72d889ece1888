package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.SymbolUrls;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.math.Differential;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import org.jspecify.annotations.Nullable;

/** Writes an operator with its qualifiers and operands. */
final class Operations {
    private final Writing writing;
    private final WritingDialect dialect;

    Operations(Writing writing, WritingDialect dialect) {
        this.writing = writing;
        this.dialect = dialect;
    }

    Element write(Operator operator, Arguments proposed) {
        Arguments arguments = dialect.has(WritingDialect.Decision.DOMAINS_ARE_MEMBERSHIPS)
                ? NativeConditions.withMembership(operator, proposed)
                : proposed;
        Element element = Element.mathml(operator.element());
        if (arguments.isOnMultisets() && operator.is(BundledSymbol.SET1_SET)) {
            element.addAttribute("type", "multiset");
        } else if (arguments.isOnMultisets()) {
            element.addAttribute("encoding", "OpenMath")
                    .addAttribute("definitionURL", SymbolUrls.of(operator.multisetSymbol()));
        }
        return fill(
                operator.isContainer() ? element : Element.mathml("apply").add(element),
                arguments,
                operator.family() != Family.QUANTIFIER);
    }

    /**
     * Adds qualifiers and operands, in the order that the schema asks for.
     *
     * @param suppliesDomain whether a reader makes up a domain for a condition that has none
     */
    Element fill(Element parent, Arguments arguments, boolean suppliesDomain) {
        for (Differential bound : arguments.bvars()) {
            Element bvar =
                    Element.mathml("bvar").add(writing.unshared(bound.variable().asExpr()));
            Expr<?> degree = bound.degree().orElse(null);
            parent.add(degree == null ? bvar : bvar.add(qualifier("degree", degree)));
        }
        for (Arguments.Range range : arguments.ranges()) {
            if (range instanceof Arguments.Ends ends) {
                addLimit(parent, "lowlimit", ends.low());
                addLimit(parent, "uplimit", ends.up());
                continue;
            }
            Expr<?> set = ((Arguments.Within) range).set();
            Element domain = qualifier("domainofapplication", set);
            parent.add(domain);
            if (suppliesDomain && Qualifiers.possiblyAssumedSet(arguments).isPresent()) {
                writing.note(new Writing.Implied(parent, domain, ((Variable<?>) set).name()));
            }
        }
        for (Expr<?> condition : arguments.conditions()) {
            parent.add(qualifier("condition", condition));
        }
        if (!arguments.settings().isEmpty()) {
            arguments
                    .settings()
                    .forEach((setting, value) ->
                            parent.add(qualifier(setting.qualifier().element(), value)));
        }
        return writing.addAll(parent, arguments.operands());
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
