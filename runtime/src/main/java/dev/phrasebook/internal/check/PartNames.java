package dev.phrasebook.internal.check;

import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.ConditionalBinding;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.math.Plain;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Describes a part of a term for a message. It uses the name and the order of arguments that the user typed, such as
 * {@code sqrt}, rather than those of the symbols that the text was read as.
 */
final class PartNames {
    /** The name that users write, in MathML and in infix, for each symbol whose own name they never see. */
    private static final Map<String, String> WRITTEN_AS =
            Map.of("nthdiff", "diff", "partialdiffdegree", "partialdiff", "defint", "int");

    private PartNames() {}

    /** Describes the part at this index, for example as "argument 2 of transc1.log" or "in diff, the degree". */
    static String describe(Decomposition term, int index, SourceMap source) {
        Part part = term.parts().get(index);
        if (part.kind() == Part.Kind.OPERATOR) {
            return part.role();
        }
        Optional<SourceMap.TypedCall> typed = source.callOf(term.term());
        Expr<?> operator = operatorOf(term);
        if (!part.role().isEmpty()) {
            String name = typed.map(SourceMap.TypedCall::name).orElseGet(() -> shortName(operator));
            boolean isCase = term.construct() instanceof Cases && part.sort() == SortName.UNKNOWN;
            return "in " + name + ", " + part.role() + (isCase ? ", unlike the first," : "");
        }
        if (Attribution.strip(term.term()) instanceof Binding<?>) {
            return "the body of " + typed.map(SourceMap.TypedCall::name).orElse(operator.toString());
        }
        int position = (int) term.parts().subList(0, index).stream()
                .filter(earlier -> earlier.kind() == Part.Kind.TERM)
                .count();
        List<Expr<?>> arguments = typed.map(SourceMap.TypedCall::arguments)
                .orElse(
                        term.construct() instanceof Plain plain && plain.expr() instanceof Application<?> call
                                ? call.arguments()
                                : List.of());
        return "argument " + (positionAmong(arguments, part.expr(), position) + 1) + " of "
                + typed.map(SourceMap.TypedCall::name).orElse(operator.toString());
    }

    /**
     * Returns a term's index among the arguments as they were typed, or else the given position. Their order and number
     * may differ from the symbol's, as in infix's {@code root(degree, x)}.
     */
    private static int positionAmong(List<Expr<?>> arguments, Expr<?> term, int position) {
        boolean isInPlace =
                position < arguments.size() && arguments.get(position).equals(term);
        return isInPlace || !arguments.contains(term) ? position : arguments.indexOf(term);
    }

    /** Returns the operator that a person would name: {@code lt} for {@code a < b < c}, not the symbol for chains. */
    private static Expr<?> operatorOf(Decomposition term) {
        Construct construct = term.construct();
        if (construct instanceof Chain chain) {
            return LeadingSymbol.innermost(chain.relation());
        }
        if (construct instanceof LiftedOperator lifted) {
            return LeadingSymbol.innermost(lifted.operator());
        }
        return LeadingSymbol.innermost(
                construct instanceof ConditionalBinding binding ? binding.operator() : term.term());
    }

    private static String shortName(Expr<?> operator) {
        if (operator instanceof Symbol<?> symbol) {
            return WRITTEN_AS.getOrDefault(symbol.name(), symbol.name());
        }
        return operator instanceof Variable<?> variable ? variable.name() : operator.toString();
    }
}
