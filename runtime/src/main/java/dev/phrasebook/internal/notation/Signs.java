package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.integer1.Integer1;
import dev.phrasebook.cd.linalg1.Linalg1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.multiset1.Multiset1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbols that are written between their operands, and those of them that have a big form. */
public final class Signs {
    private static final Map<Symbol<?>, Sign> INFIX = new HashMap<>();

    private static final Map<Symbol<?>, String> BIG = Map.of(
            Arith1.PLUS,
            "∑",
            Arith1.TIMES,
            "∏",
            Logic1.AND,
            "⋀",
            Logic1.OR,
            "⋁",
            Logic1.XOR,
            "⨁",
            Set1.UNION,
            "⋃",
            Set1.INTERSECT,
            "⋂",
            Set1.CARTESIAN_PRODUCT,
            "∏",
            Multiset1.UNION,
            "⋃",
            Multiset1.INTERSECT,
            "⋂");

    static {
        add(Sign.PLUS, Arith1.PLUS);
        add(Sign.MINUS, Arith1.MINUS);
        add(Sign.TIMES, Arith1.TIMES);
        add(Sign.binary("mod", Level.PRODUCT), Integer1.REMAINDER);
        add(Sign.binary("×", Level.PRODUCT), Linalg1.VECTORPRODUCT);
        add(Sign.binary("⋅", Level.PRODUCT), Linalg1.SCALARPRODUCT);
        add(Sign.binary("⊗", Level.PRODUCT), Linalg1.OUTERPRODUCT);
        add(Sign.associative("∘", Level.COMPOSITION), Fns1.LEFT_COMPOSE);
        add(Sign.AND, Logic1.AND);
        add(Sign.associative("∨", Level.DISJUNCTION), Logic1.OR);
        add(Sign.associative("⊻", Level.DISJUNCTION), Logic1.XOR);
        add(Sign.binary("⇒", Level.IMPLICATION), Logic1.IMPLIES);
        add(Sign.binary("≡", Level.IMPLICATION), Logic1.EQUIVALENT);
        add(Sign.associative("∪", Level.SET_OPERATION), Set1.UNION, Multiset1.UNION);
        add(Sign.associative("∩", Level.SET_OPERATION), Set1.INTERSECT, Multiset1.INTERSECT);
        add(Sign.binary("∖", Level.SET_OPERATION), Set1.SETDIFF, Multiset1.SETDIFF);
        add(Sign.binary("×", Level.SET_OPERATION), Set1.CARTESIAN_PRODUCT, Multiset1.CARTESIAN_PRODUCT);
        add(Sign.relation("="), Relation1.EQ);
        add(Sign.relation("≠"), Relation1.NEQ);
        add(Sign.relation("<"), Relation1.LT);
        add(Sign.relation(">"), Relation1.GT);
        add(Sign.relation("≤"), Relation1.LEQ);
        add(Sign.relation("≥"), Relation1.GEQ);
        add(Sign.relation("≈"), Relation1.APPROX);
        add(Sign.relation("∣"), Integer1.FACTOROF);
        add(Sign.relation("∈"), Set1.IN, Multiset1.IN);
        add(Sign.relation("∉"), Set1.NOTIN, Multiset1.NOTIN);
        add(Sign.relation("⊆"), Set1.SUBSET, Multiset1.SUBSET);
        add(Sign.relation("⊂"), Set1.PRSUBSET, Multiset1.PRSUBSET);
        add(Sign.relation("⊈"), Set1.NOTSUBSET, Multiset1.NOTSUBSET);
        add(Sign.relation("⊄"), Set1.NOTPRSUBSET, Multiset1.NOTPRSUBSET);
    }

    private Signs() {}

    private static void add(Sign sign, Symbol<?>... symbols) {
        for (Symbol<?> symbol : symbols) {
            INFIX.put(symbol, sign);
        }
    }

    public static @Nullable Sign of(Expr<?> symbol) {
        return INFIX.get(symbol);
    }

    static @Nullable String big(Expr<?> symbol) {
        return BIG.get(symbol);
    }
}
