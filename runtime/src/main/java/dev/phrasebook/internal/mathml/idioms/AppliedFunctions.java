package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.calculus1.Diff;
import dev.phrasebook.cd.calculus1.Int;
import dev.phrasebook.cd.calculus1.Nthdiff;
import dev.phrasebook.cd.calculus1.Partialdiffdegree;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.fns1.Restriction;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.math.Differential;
import dev.phrasebook.math.PartialDerivative;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;

/** Applications whose head is made by an operator: a derivative at its own variable, a restricted function. */
public final class AppliedFunctions {
    private AppliedFunctions() {}

    static Idiom propose(Expr<?> expr) {
        if (!(expr instanceof Application<?> node)) {
            return Idiom.AS_IT_STANDS;
        }
        Expr<?> head = node.head();
        if (head instanceof Diff derivative) {
            return Idiom.of(
                    ElementTable.operator(BundledSymbol.CALCULUS1_DIFF), Proposals.binding(derivative.function()));
        }
        if (head instanceof Nthdiff derivative) {
            return Idiom.of(ElementTable.operator(BundledSymbol.CALCULUS1_DIFF), withDegree(derivative));
        }
        if (head instanceof Partialdiffdegree derivative) {
            return Idiom.of(ElementTable.operator(BundledSymbol.CALCULUS1_PARTIALDIFF), withDegrees(derivative));
        }
        if (head instanceof Int integral) {
            return Idiom.of(
                    ElementTable.operator(BundledSymbol.CALCULUS1_INT), Proposals.binding(integral.integrand()));
        }
        return head instanceof Restriction restricted
                ? new Idiom.Qualified(
                        restricted.function(),
                        Arguments.of(node.arguments()).addRange(new Arguments.Within(restricted.domain())),
                        false)
                : Idiom.AS_IT_STANDS;
    }

    /** The call binds nothing unless the function is a lambda of one variable. */
    public static Arguments withDegree(Nthdiff derivative) {
        return derivative.function() instanceof Lambda function
                        && function.variables().size() == 1
                ? Arguments.of(List.of(function.body()))
                        .addBvar(new Differential(function.variables().get(0), Optional.of(derivative.degree())))
                : new Arguments();
    }

    /** The call binds nothing unless the function is a lambda with one degree a variable. */
    public static Arguments withDegrees(Partialdiffdegree derivative) {
        if (!(derivative.function() instanceof Lambda function)
                || !(derivative.degrees() instanceof dev.phrasebook.cd.list1.List degrees)
                || degrees.members().size() != function.variables().size()) {
            return new Arguments();
        }
        Arguments call = Arguments.of(List.of(function.body()));
        for (int i = 0; i < degrees.members().size(); i++) {
            Expr<?> degree = degrees.members().get(i);
            call.addBvar(new Differential(function.variables().get(i), Optional.of(degree.asArithmetic())).shortened());
        }
        boolean implied = derivative
                .totalDegree()
                .equals(new PartialDerivative(call.bvars(), Optional.empty(), function.body()).totalDegree());
        return implied ? call : call.set(Arguments.Setting.DEGREE, derivative.totalDegree());
    }
}
