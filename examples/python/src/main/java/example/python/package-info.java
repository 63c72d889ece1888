/**
 * Translates the mathematics of SBML and CellML to Python.
 *
 * <p>Each entry of {@code symbols} gets a method in the translator. Those that are only under {@code covers}, such as
 * {@code sec}, {@code round} and {@code xor}, are rewritten in terms of the former. The compiler checks that this
 * is possible.
 */
@Vocabulary(
        name = "Models",
        symbols = {
            "arith1.plus",
            "arith1.times",
            "arith1.minus",
            "arith1.divide",
            "arith1.power",
            "arith1.unary_minus",
            "arith1.root",
            "arith1.abs",
            "rounding1.floor",
            "integer1.factorial",
            "integer1.remainder",
            "transc1.exp",
            "transc1.ln",
            "transc1.sin",
            "transc1.cos",
            "transc1.sinh",
            "transc1.cosh",
            "transc1.tanh",
            "transc1.arcsin",
            "transc1.arccos",
            "transc1.arctan",
            "transc1.arcsinh",
            "transc1.arccosh",
            "transc1.arctanh",
            "relation1.eq",
            "relation1.lt",
            "relation1.leq",
            "logic1.and",
            "logic1.or",
            "logic1.not",
            "logic1.true",
            "nums1.pi",
            "nums1.infinity",
            "nums1.NaN",
            "calculus1.diff",
            "fns1.lambda",
            "sbml"
        },
        constructs = {Cases.class, Extremum.class},
        covers = {
            "transc1",
            "rounding1",
            "integer1",
            "logic1",
            "relation1.neq",
            "relation1.gt",
            "relation1.geq",
            "nums1.e"
        })
package example.python;

import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.processor.Vocabulary;
