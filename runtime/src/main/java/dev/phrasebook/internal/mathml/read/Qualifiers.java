package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.cd.interval1.IntervalCc;
import dev.phrasebook.internal.core.CompoundObjects;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.mathml.rules.Call;
import dev.phrasebook.internal.mathml.rules.Call.Setting;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts what follows an operator into qualifiers and operands. */
final class Qualifiers {
    private final ContentReader reader;
    private final Call call = new Call();

    private Qualifiers(ContentReader reader) {
        this.reader = reader;
    }

    static Call read(ContentReader reader, @Nullable Operator operator, List<Element> children, int from) {
        return new Qualifiers(reader).sort(operator, children, from);
    }

    private Call sort(@Nullable Operator operator, List<Element> children, int from) {
        List<Expr<?>> operands = new ArrayList<>(children.size() - from);
        boolean takesInterval =
                operator != null && (operator.family() == Family.INT || operator.family() == Family.SUM);
        for (int i = from; i < children.size(); i++) {
            Element child = children.get(i);
            try {
                if (child.is("interval")
                        && operands.isEmpty()
                        && i < children.size() - 1
                        && (call.binds() || (takesInterval && i == from))) {
                    interval(reader.read(child));
                } else if (child.is("bvar") && !operands.isEmpty()) {
                    throw new Fault("<bvar> must come before the operands");
                } else if (child.is("bvar") && call.binds() && !call.ranges().isEmpty()) {
                    throw new Fault(
                            "limits and domains apply to all variables together, so each <bvar> must come before them; nest the operator to give each its own");
                } else if (!qualifier(child)) {
                    operands.add(reader.read(child));
                }
            } catch (Fault fault) {
                throw fault.at(child.line(), child.column());
            }
        }
        return call.operands(operands);
    }

    /** Takes the child if it is a qualifier. */
    private boolean qualifier(Element child) {
        switch (child.name()) {
            case "bvar" -> bvar(child);
            case "lowlimit" -> call.limit(content(child), null);
            case "uplimit" -> call.limit(null, content(child));
            case "domainofapplication" -> call.over(new Call.Domain(content(child)));
            case "condition" -> call.where(content(child));
            case "degree" -> call.set(Setting.DEGREE, content(child));
            case "logbase" -> call.set(Setting.LOGBASE, content(child));
            case "momentabout" -> call.set(Setting.MOMENTABOUT, content(child));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A closed interval is a pair of limits. An open one keeps its closure. */
    private void interval(Expr<?> interval) {
        call.over(
                interval instanceof IntervalCc closed
                        ? new Call.Ends(closed.lower(), closed.upper())
                        : new Call.Domain(interval));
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
        call.bind(
                CompoundObjects.bindable(reader.attributed(reader.read(variable), bvar)),
                degree == null ? null : content(degree));
    }

    /** A qualifier leaves no node of its own, so its attributes go to what it holds. */
    private Expr<?> content(Element qualifier) {
        return reader.attributed(reader.read(qualifier.onlyChild()), qualifier);
    }
}
