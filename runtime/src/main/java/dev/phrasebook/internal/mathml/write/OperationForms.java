package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.Apply;
import dev.phrasebook.internal.mathml.syntax.Bvar;
import dev.phrasebook.internal.mathml.syntax.Container;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.mathml.syntax.OperatorElement;
import dev.phrasebook.internal.mathml.syntax.Qualifier;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.math.Differential;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds the markup for an operator and its {@link Arguments}: an {@code <apply>}, or a container such as
 * {@code <set>}, that holds the qualifiers and then the operands.
 */
record OperationForms(FormulaMarkup formula, WritingDialect dialect) {
    ContentNode write(Operator operator, Arguments proposed) {
        Arguments arguments = proposed.isScoped() && dialect.has(WritingDialect.Decision.DOMAINS_ARE_MEMBERSHIPS)
                ? Mathml2Conditions.withMembership(operator, proposed)
                : proposed;
        Tag tag = new Tag(operator.element());
        if (!operator.isContainer()) {
            formula.identify(tag, operator.symbol());
        }
        if (arguments.isOnMultisets() && operator.family() == Family.SET) {
            tag.addAttribute("type", "multiset");
        } else if (arguments.isOnMultisets()) {
            tag.addAttribute("encoding", MathmlEncodings.OPENMATH)
                    .addAttribute("definitionURL", SymbolUrls.of(operator.multisetSymbol()));
        }
        boolean readerAssumesSet = arguments.conditions().isEmpty()
                ? arguments.binds() && operator.isContainer() && operator.family() != Family.LAMBDA
                : operator.family() != Family.QUANTIFIER;
        List<ContentNode> parts = parts(arguments, readerAssumesSet);
        return operator.isContainer()
                ? new Container(tag, operator, parts)
                : Apply.of(new OperatorElement(tag, operator), parts);
    }

    ContentNode write(ContentNode head, Arguments arguments) {
        return Apply.of(
                head,
                parts(arguments, /* readerAssumesSet= */ !arguments.conditions().isEmpty()));
    }

    /**
     * Returns the qualifiers and operands, in the order that the schema requires.
     *
     * @param readerAssumesSet whether a reader supplies an unspecified set if no domain is written
     */
    private List<ContentNode> parts(Arguments arguments, boolean readerAssumesSet) {
        List<ContentNode> parts = new ArrayList<>();
        for (Differential bvar : arguments.bvars()) {
            ContentNode variable = formula.unshared(bvar.variable().asExpr());
            parts.add(new Bvar(
                    new Tag(StructuralElement.BVAR),
                    variable,
                    bvar.degree()
                            .map(degree -> qualifier(StructuralElement.DEGREE, degree))
                            .orElse(null)));
        }
        for (Arguments.Range range : arguments.ranges()) {
            if (range instanceof Arguments.LimitPair ends) {
                addIfAny(parts, StructuralElement.LOWLIMIT, ends.low());
                addIfAny(parts, StructuralElement.UPLIMIT, ends.up());
            } else {
                addDomain(
                        parts,
                        ((Arguments.DomainSet) range).set(),
                        readerAssumesSet ? Qualifiers.unspecifiedSet(arguments) : Optional.empty());
            }
        }
        for (Expr<?> condition : arguments.conditions()) {
            parts.add(qualifier(StructuralElement.CONDITION, condition));
        }
        if (!arguments.settings().isEmpty()) {
            arguments.settings().forEach((setting, value) -> parts.add(qualifier(setting.qualifier(), value)));
        }
        parts.addAll(formula.writeAll(arguments.operands()));
        return parts;
    }

    /**
     * Adds a {@code <domainofapplication>}. An unspecified set is omitted, but if the object must read back the same,
     * only where a reader would give that set the same name.
     */
    private void addDomain(List<ContentNode> parts, Expr<?> set, Optional<Bindable> unspecified) {
        if (unspecified.isEmpty() || !dialect.has(WritingDialect.Decision.KEEPS_MEANING_ONLY)) {
            Qualifier domain = qualifier(StructuralElement.DOMAINOFAPPLICATION, set);
            parts.add(domain);
            unspecified.ifPresent(variable -> formula.revisions().leaveOutIfAssumed(domain, variable.name()));
        }
    }

    private void addIfAny(List<ContentNode> parts, StructuralElement kind, @Nullable Expr<?> limit) {
        if (limit != null) {
            parts.add(qualifier(kind, limit));
        }
    }

    private Qualifier qualifier(StructuralElement kind, Expr<?> content) {
        return Qualifier.of(kind, formula.write(content));
    }
}
