package dev.phrasebook.internal.core;

import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.Map;

/** The symbols that have moved since REDUCE's translator was written. */
public final class MovedSymbols {
    /** Old name to new. A star stands for every symbol of a dictionary. */
    private static final Map<String, String> TABLE = Map.ofEntries(
            Map.entry("typmml.*", "mathmltypes.*"),
            Map.entry("stats1.*", "s_data1.*"),
            Map.entry("logic2.*", "logic1.*"),
            Map.entry("arith2.arg", "complex1.argument"),
            Map.entry("integer1.gcd", "arith1.gcd"),
            Map.entry("integer1.lcm", "arith1.lcm"),
            Map.entry("linalg1.matrix", "linalg2.matrix"),
            Map.entry("linalg1.matrixrow", "linalg2.matrixrow"),
            Map.entry("linalg1.vector", "linalg2.vector"),
            Map.entry("linalg2.matrixcolumn", "linalg3.matrixcolumn"),
            Map.entry("linalg3.columncount", "linalg4.columncount"),
            Map.entry("linalg3.rowcount", "linalg4.rowcount"),
            Map.entry("linalg3.identity", "linalg5.identity"),
            Map.entry("linalg3.zero", "linalg5.zero"),
            Map.entry("linalg3.determinant", "linalg1.determinant"),
            Map.entry("linalg3.transpose", "linalg1.transpose"),
            Map.entry("linalg3.matrix_selector", "linalg1.matrix_selector"),
            Map.entry("linalg3.vector_selector", "linalg1.vector_selector"),
            Map.entry("multiset1.set", "multiset1.multiset"),
            Map.entry("nums1.complex_cartesian", "complex1.complex_cartesian"),
            Map.entry("nums1.complex_polar", "complex1.complex_polar"),
            Map.entry("nums1.conjugate", "complex1.conjugate"),
            Map.entry("nums1.imaginary", "complex1.imaginary"),
            Map.entry("nums1.real", "complex1.real"),
            Map.entry("veccalc1.laplacian", "veccalc1.Laplacian"),
            // REDUCE prints every name in lower case.
            Map.entry("setname1.c", "setname1.C"),
            Map.entry("setname1.n", "setname1.N"),
            Map.entry("setname1.p", "setname1.P"),
            Map.entry("setname1.q", "setname1.Q"),
            Map.entry("setname1.r", "setname1.R"),
            Map.entry("setname1.z", "setname1.Z"),
            Map.entry("nums1.nan", "nums1.NaN"));

    private MovedSymbols() {}

    /** Today's symbol for a dictionary and name. */
    public static Symbol<?> current(String dictionary, String printedName) {
        // REDUCE prints a table row before the name of a type: "(real real_type)real_type".
        String name = printedName.replaceFirst("^\\(.*\\)", "");
        String moved = TABLE.getOrDefault(dictionary + "." + name, TABLE.get(dictionary + ".*"));
        if (moved == null) {
            return Exprs.symbol(dictionary, printedName);
        }
        int dot = moved.indexOf('.');
        return Exprs.symbol(moved.substring(0, dot), moved.substring(dot + 1).replace("*", name));
    }
}
