package dev.phrasebook.internal.mathml;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.complex1.Complex1;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.linalg1.Linalg1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.cd.s_data1.SData1;
import dev.phrasebook.cd.s_dist1.SDist1;
import dev.phrasebook.internal.mathml.rules.Multisets;
import dev.phrasebook.model.Symbol;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which element stands for a symbol, counting those that an element's rules choose by its operands. */
public final class Elements {
    private Elements() {}

    /** The operator whose rules can give the symbol. */
    public static @Nullable Operator operatorFor(Symbol<?> symbol) {
        Operator own = Operator.of(symbol);
        return own != null || symbol.declaration().isEmpty() ? own : Chosen.OPERATORS.get(symbol);
    }

    public static Optional<String> of(Symbol<?> symbol) {
        Operator operator = operatorFor(symbol);
        return Optional.ofNullable(operator == null ? Chosen.OTHERS.get(symbol) : operator.element());
    }

    /** In a class of its own, since it loads many dictionaries. */
    private static final class Chosen {
        static final Map<Symbol<?>, Operator> OPERATORS = new HashMap<>(Map.of(
                Arith1.UNARY_MINUS, Operator.MINUS,
                Calculus1.NTHDIFF, Operator.DIFF,
                Calculus1.PARTIALDIFFDEGREE, Operator.PARTIALDIFF,
                Calculus1.DEFINT, Operator.INT,
                Linalg1.MATRIX_SELECTOR, Operator.SELECTOR,
                SData1.MEAN, Operator.MEAN,
                SData1.SDEV, Operator.SDEV,
                SData1.VARIANCE, Operator.VARIANCE,
                SDist1.MOMENT, Operator.MOMENT));

        static final Map<Symbol<?>, String> OTHERS = new HashMap<>(
                Map.of(Piece1.PIECEWISE, "piecewise", Piece1.PIECE, "piece", Piece1.OTHERWISE, "otherwise"));

        static {
            for (Operator operator : Operator.values()) {
                if (operator.isSetOperator() && operator != Operator.EMPTYSET) {
                    OPERATORS.put(Multisets.counterpart(operator), operator);
                }
            }
            Stream.of(Interval1.INTERVAL_CC, Interval1.INTERVAL_OO, Interval1.INTERVAL_OC, Interval1.INTERVAL_CO)
                    .forEach(symbol -> OTHERS.put(symbol, "interval"));
            Stream.of(
                            Bigfloat1.BIGFLOAT,
                            Nums1.RATIONAL,
                            Nums1.BASED_INTEGER,
                            Nums1.BASED_FLOAT,
                            Complex1.COMPLEX_CARTESIAN,
                            Complex1.COMPLEX_POLAR)
                    .forEach(symbol -> OTHERS.put(symbol, "cn"));
        }
    }
}
