package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.core.SymbolUrls;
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
import dev.phrasebook.math.Differential;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an operator with its qualifiers and operands. */
record OperationForms(FormulaMarkup formula, WritingDialect dialect) {
    ContentNode write(Operator operator, Arguments proposed) {
        Arguments arguments = proposed.isScoped() && dialect.has(WritingDialect.Decision.DOMAINS_ARE_MEMBERSHIPS)
                ? NativeConditions.withMembership(operator, proposed)
                : proposed;
        Tag tag = new Tag(operator.element());
        if (arguments.isOnMultisets() && operator.family() == Family.SET) {
            tag.addAttribute("type", "multiset");
        } else if (arguments.isOnMultisets()) {
            tag.addAttribute("encoding", "OpenMath")
                    .addAttribute("definitionURL", SymbolUrls.of(operator.multisetSymbol()));
        }
        List<ContentNode> parts = parts(arguments, /* readerAssumesSet= */ operator.family() != Family.QUANTIFIER);
        return operator.isContainer()
                ? new Container(tag, operator, parts)
                : Apply.of(new OperatorElement(tag, operator), parts);
    }

    ContentNode write(ContentNode head, Arguments arguments) {
        return Apply.of(head, parts(arguments, /* readerAssumesSet= */ true));
    }

    /**
     * Qualifiers and operands, in the order that the schema asks for.
     *
     * @param readerAssumesSet whether a reader makes up a domain for a condition that has none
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
            if (range instanceof Arguments.Ends ends) {
                addIfAny(parts, StructuralElement.LOWLIMIT, ends.low());
                addIfAny(parts, StructuralElement.UPLIMIT, ends.up());
            } else {
                Qualifier domain = qualifier(StructuralElement.DOMAINOFAPPLICATION, ((Arguments.Within) range).set());
                parts.add(domain);
                if (readerAssumesSet) {
                    Qualifiers.possiblyAssumedSet(arguments)
                            .ifPresent(set -> formula.revisions().leaveOutIfAssumed(domain, set.name()));
                }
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

    private void addIfAny(List<ContentNode> parts, StructuralElement kind, @Nullable Expr<?> limit) {
        if (limit != null) {
            parts.add(qualifier(kind, limit));
        }
    }

    private Qualifier qualifier(StructuralElement kind, Expr<?> content) {
        return Qualifier.of(kind, formula.write(content));
    }
}
