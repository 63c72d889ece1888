package dev.phrasebook.internal.check;

import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Signature.Shape;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Set;

/** Tells the sort of an object where its symbol settles it, and whether it fits a place. */
public final class SortInference {
    /** Mathematicians also use these on sets and on functions, as in R³ and sin + cos. */
    private static final Set<BundledSymbol> POINTWISE = EnumSet.of(
            BundledSymbol.ARITH1_PLUS,
            BundledSymbol.ARITH1_MINUS,
            BundledSymbol.ARITH1_UNARY_MINUS,
            BundledSymbol.ARITH1_TIMES,
            BundledSymbol.ARITH1_DIVIDE,
            BundledSymbol.ARITH1_POWER);

    private static final String ARITHMETIC = words(SortName.ARITHMETIC);
    private static final String SET = words(SortName.SET);
    private static final String FUNCTION = words(SortName.FUNCTION);

    private final KnownSymbols known;

    /** The pointwise operations of the formula that give a set or a function. */
    private final IdentityHashMap<Expr<?>, String> lifted = new IdentityHashMap<>();

    SortInference(Expr<?> formula, KnownSymbols known) {
        this.known = known;
        // It meets operands first, and a shared term once.
        formula.rewrite(node -> {
            if (node instanceof Application<?> operation && isPointwise(operation.head())) {
                operation.arguments().stream()
                        .map(this::of)
                        .filter(sort -> sort.equals(SET) || sort.equals(FUNCTION))
                        .findFirst()
                        .ifPresent(sort -> lifted.put(node, sort));
            }
            return node;
        });
    }

    /** Whether an argument of a head can be what the head's signature wants, which is given in words. */
    boolean fits(Expr<?> head, Expr<?> argument, String wanted) {
        String given = of(argument);
        if (wanted.isEmpty() || given.isEmpty() || wanted.equals(given)) {
            return true;
        }
        if (isPointwise(head)) {
            return given.equals(SET) || given.equals(FUNCTION);
        }
        // MathML gives the extremum of one operand no set around it, since that operand may be the set.
        BundledSymbol symbol = BundledSymbol.of(Attribution.strip(head));
        boolean extremum = symbol == BundledSymbol.MINMAX1_MIN || symbol == BundledSymbol.MINMAX1_MAX;
        return wanted.equals(SET) && given.equals(ARITHMETIC) && (extremum || mayBeAPowerOfASet(argument));
    }

    /** The sort in words, or empty if it might be anything. */
    String of(Expr<?> attributed) {
        Expr<?> expr = Attribution.strip(attributed);
        if (expr instanceof IntegerValue || expr instanceof FloatValue) {
            return ARITHMETIC;
        }
        if (expr instanceof StringValue || expr instanceof BytesValue || expr instanceof Foreign) {
            return expr instanceof StringValue ? "a string" : expr instanceof BytesValue ? "bytes" : "foreign content";
        }
        Declaration declaration = known.find(LeadingSymbol.headOf(expr));
        if (declaration == null) {
            return "";
        }
        if (expr instanceof Symbol<?> && declaration.role().equals("application")) {
            return FUNCTION;
        }
        Shape shape =
                expr instanceof Symbol<?> ? Shape.CONSTANT : expr instanceof Binding<?> ? Shape.BINDER : Shape.OPERATOR;
        return declaration.signature().shape() == shape
                ? lifted.getOrDefault(expr, words(declaration.signature().result()))
                : "";
    }

    public static String words(SortName sort) {
        return switch (sort) {
            case TRUTH -> "a truth value";
            case ARITHMETIC -> "arithmetic";
            case SET -> "a set";
            case FUNCTION -> "a function";
            case UNKNOWN -> "";
        };
    }

    /** As Vⁿ and 2ˢ may be. */
    private boolean mayBeAPowerOfASet(Expr<?> expr) {
        return Attribution.strip(expr) instanceof Power power
                && (of(power.base()).isEmpty()
                        || (power.base().equals(Literals.integer(2))
                                && of(power.exponent()).isEmpty()));
    }

    private static boolean isPointwise(Expr<?> head) {
        return POINTWISE.contains(BundledSymbol.of(Attribution.strip(head)));
    }
}
