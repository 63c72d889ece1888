package dev.phrasebook.internal.objects;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.complex1.Complex1;
import dev.phrasebook.cd.linalg1.Linalg1;
import dev.phrasebook.cd.linalg2.Linalg2;
import dev.phrasebook.cd.linalg3.Linalg3;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.cd.multiset1.Multiset1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.s_data1.SData1;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.cd.veccalc1.Veccalc1;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.Map;

/**
 * Maps the old names of symbols, as the algebra system REDUCE prints them, to the symbols of today's dictionaries. For
 * example, {@code integer1.gcd} is {@code arith1.gcd}.
 */
public final class MovedSymbols {
    /** Maps the old name of a dictionary that has moved as a whole to any one symbol of its successor. */
    private static final Map<String, Symbol<?>> DICTIONARIES =
            Map.of("typmml", Mathmltypes.TYPE, "stats1", SData1.MEAN, "logic2", Logic1.TRUE);

    /** Symbols that have moved one by one. The keys are strings, since no dictionary declares the old names. */
    private static final Map<String, Symbol<?>> SYMBOLS = Map.ofEntries(
            Map.entry("arith2.arg", Complex1.ARGUMENT),
            Map.entry("integer1.gcd", Arith1.GCD),
            Map.entry("integer1.lcm", Arith1.LCM),
            Map.entry("linalg1.matrix", Linalg2.MATRIX),
            Map.entry("linalg1.matrixrow", Linalg2.MATRIXROW),
            Map.entry("linalg1.vector", Linalg2.VECTOR),
            Map.entry("linalg2.matrixcolumn", Linalg3.MATRIXCOLUMN),
            Map.entry("linalg3.columncount", Exprs.symbol("linalg4", "columncount")),
            Map.entry("linalg3.rowcount", Exprs.symbol("linalg4", "rowcount")),
            Map.entry("linalg3.identity", Exprs.symbol("linalg5", "identity")),
            Map.entry("linalg3.zero", Exprs.symbol("linalg5", "zero")),
            Map.entry("linalg3.determinant", Linalg1.DETERMINANT),
            Map.entry("linalg3.transpose", Linalg1.TRANSPOSE),
            Map.entry("linalg3.matrix_selector", Linalg1.MATRIX_SELECTOR),
            Map.entry("linalg3.vector_selector", Linalg1.VECTOR_SELECTOR),
            Map.entry("multiset1.set", Multiset1.MULTISET),
            Map.entry("nums1.complex_cartesian", Complex1.COMPLEX_CARTESIAN),
            Map.entry("nums1.complex_polar", Complex1.COMPLEX_POLAR),
            Map.entry("nums1.conjugate", Complex1.CONJUGATE),
            Map.entry("nums1.imaginary", Complex1.IMAGINARY),
            Map.entry("nums1.real", Complex1.REAL),
            Map.entry("veccalc1.laplacian", Veccalc1.LAPLACIAN),
            // REDUCE prints every name in lower case.
            Map.entry("setname1.c", Setname1.C),
            Map.entry("setname1.n", Setname1.N),
            Map.entry("setname1.p", Setname1.P),
            Map.entry("setname1.q", Setname1.Q),
            Map.entry("setname1.r", Setname1.R),
            Map.entry("setname1.z", Setname1.Z),
            Map.entry("nums1.nan", Nums1.NAN));

    private MovedSymbols() {}

    /** Returns today's symbol for a dictionary and name. A symbol that has not moved keeps both. */
    public static Symbol<?> current(String dictionary, String printedName) {
        // REDUCE prints a table row before the name of a type: "(real real_type)real_type".
        String name = printedName.replaceFirst("^\\(.*\\)", "");
        Symbol<?> successor = DICTIONARIES.get(dictionary);
        if (successor != null) {
            return Exprs.symbol(successor.dictionary(), name);
        }
        Symbol<?> moved = SYMBOLS.get(dictionary + "." + name);
        return moved == null ? Exprs.symbol(dictionary, printedName) : moved;
    }
}
