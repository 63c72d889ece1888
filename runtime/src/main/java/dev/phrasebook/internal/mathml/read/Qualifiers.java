package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.cd.interval1.IntervalCc;
import dev.phrasebook.internal.core.CompoundObjects;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.rules.Arguments.Setting;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.math.Differential;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sorts what follows an operator into qualifiers and operands. */
final class Qualifiers {
    private final ContentReader reader;
    private final Arguments arguments = new Arguments();

    private Qualifiers(ContentReader reader) {
        this.reader = reader;
    }

    static Arguments read(ContentReader reader, @Nullable Operator operator, List<Element> children, int from) {
        return new Qualifiers(reader).sort(operator, children, from);
    }

    private Arguments sort(@Nullable Operator operator, List<Element> children, int from) {
        List<Expr<?>> operands = new ArrayList<>(children.size() - from);
        boolean takesInterval =
                operator != null && (operator.family() == Family.INT || operator.family() == Family.SUM);
        for (int i = from; i < children.size(); i++) {
            Element child = children.get(i);
            try {
                if (child.is("interval")
                        && operands.isEmpty()
                        && i < children.size() - 1
                        && (arguments.binds() || (takesInterval && i == from))) {
                    interval(reader.read(child));
                } else if (child.is("bvar") && !operands.isEmpty()) {
                    throw new Fault("<bvar> must come before the operands");
                } else if (child.is("bvar")
                        && arguments.binds()
                        && !arguments.ranges().isEmpty()) {
                    throw new Fault(
                            "limits and domains apply to all variables together, so each <bvar> must come before them; nest the operator to give each its own");
                } else if (!qualifier(child)) {
                    operands.add(reader.read(child));
                }
            } catch (Fault fault) {
                throw fault.at(child.line(), child.column());
            }
        }
        return arguments.setOperands(operands);
    }

    /** Takes the child if it is a qualifier. */
    private boolean qualifier(Element child) {
        switch (child.name()) {
            case "bvar" -> bvar(child);
            case "lowlimit" -> arguments.addLimit(content(child).asArithmetic(), null);
            case "uplimit" -> arguments.addLimit(null, content(child).asArithmetic());
            case "domainofapplication" ->
                arguments.addRange(new Arguments.Within(content(child).asSet()));
            case "condition" -> arguments.addCondition(content(child).asTruth());
            case "degree" -> arguments.set(Setting.DEGREE, content(child).asArithmetic());
            case "logbase" -> arguments.set(Setting.LOGBASE, content(child).asArithmetic());
            case "momentabout" ->
                arguments.set(Setting.MOMENTABOUT, content(child).asArithmetic());
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A closed interval is a pair of limits. An open one keeps its closure. */
    private void interval(Expr<?> interval) {
        arguments.addRange(
                interval instanceof IntervalCc closed
                        ? new Arguments.Ends(closed.lower(), closed.upper())
                        : new Arguments.Within(interval.asSet()));
    }

    private void bvar(Element bvar) {
        Element variable = null;
        Element degree = null;
        for (Element child : bvar.elementsOnly()) {
            if ((child.is("degree") ? degree : variable) != null) {
                throw new Fault("<bvar> holds one variable, and at most one <degree>");
            }
            if (child.is("degree")) {
                degree = child;
            } else {
                variable = child;
            }
        }
        if (variable == null) {
            throw new Fault("<bvar> needs a variable");
        }
        arguments.addBvar(new Differential(
                CompoundObjects.bindable(reader.attributed(reader.read(variable), bvar)),
                degree == null ? Optional.empty() : Optional.of(content(degree).asArithmetic())));
    }

    /** A qualifier leaves no node of its own, so its attributes go to what it holds. */
    private Expr<?> content(Element qualifier) {
        return reader.attributed(reader.read(qualifier.onlyChild()), qualifier);
    }
}
