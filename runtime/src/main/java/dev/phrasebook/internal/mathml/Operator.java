package dev.phrasebook.internal.mathml;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.complex1.Complex1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.integer1.Integer1;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.linalg1.Linalg1;
import dev.phrasebook.cd.linalg2.Linalg2;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.rounding1.Rounding1;
import dev.phrasebook.cd.s_data1.SData1;
import dev.phrasebook.cd.s_dist1.SDist1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.cd.veccalc1.Veccalc1;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Symbol;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The elements of Content MathML that stand for a symbol, each named as its element is. The same table
 * serves reading and writing. A dictionary is loaded only when one of its rows is used.
 */
public enum Operator {
    PLUS(Family.NARY, "arith1"),
    TIMES(Family.NARY, "arith1"),
    GCD(Family.NARY, "arith1"),
    LCM(Family.NARY, "arith1"),
    ABS(Family.PLAIN, "arith1"),
    DIVIDE(Family.PLAIN, "arith1"),
    POWER(Family.PLAIN, "arith1"),
    MINUS(Family.MINUS, "arith1"),
    ROOT(Family.ROOT, "arith1"),
    SUM(Family.SUM, "arith1"),
    PRODUCT(Family.SUM, "arith1"),
    DIFF(Family.DIFF, "calculus1"),
    PARTIALDIFF(Family.PARTIALDIFF, "calculus1"),
    INT(Family.INT, "calculus1"),
    CONJUGATE(Family.PLAIN, "complex1"),
    REAL(Family.PLAIN, "complex1"),
    IMAGINARY(Family.PLAIN, "complex1"),
    ARG(Family.PLAIN, "complex1"),
    DOMAIN(Family.PLAIN, "fns1"),
    CODOMAIN(Family.PLAIN, "fns1"),
    IMAGE(Family.PLAIN, "fns1"),
    IDENT(Family.PLAIN, "fns1"),
    INVERSE(Family.PLAIN, "fns1"),
    COMPOSE(Family.COMPOSE, "fns1"),
    LAMBDA(Family.LAMBDA, "fns1"),
    FACTORIAL(Family.PLAIN, "integer1"),
    FACTOROF(Family.PLAIN, "integer1"),
    QUOTIENT(Family.PLAIN, "integer1"),
    REM(Family.PLAIN, "integer1"),
    LIMIT(Family.LIMIT, "limit1"),
    DETERMINANT(Family.PLAIN, "linalg1"),
    TRANSPOSE(Family.PLAIN, "linalg1"),
    OUTERPRODUCT(Family.PLAIN, "linalg1"),
    SCALARPRODUCT(Family.PLAIN, "linalg1"),
    VECTORPRODUCT(Family.PLAIN, "linalg1"),
    SELECTOR(Family.SELECTOR, "linalg1"),
    VECTOR(Family.CONSTRUCTOR, "linalg2"),
    MATRIX(Family.CONSTRUCTOR, "linalg2"),
    MATRIXROW(Family.CONSTRUCTOR, "linalg2"),
    LIST(Family.COLLECTION, "list1"),
    AND(Family.NARY, "logic1"),
    OR(Family.NARY, "logic1"),
    XOR(Family.NARY, "logic1"),
    NOT(Family.PLAIN, "logic1"),
    IMPLIES(Family.PLAIN, "logic1"),
    TRUE(Family.PLAIN, "logic1"),
    FALSE(Family.PLAIN, "logic1"),
    EQUIVALENT(Family.EQUIVALENCE, "logic1"),
    MIN(Family.EXTREMUM, "minmax1"),
    MAX(Family.EXTREMUM, "minmax1"),
    EXPONENTIALE(Family.PLAIN, "nums1"),
    IMAGINARYI(Family.PLAIN, "nums1"),
    PI(Family.PLAIN, "nums1"),
    EULERGAMMA(Family.PLAIN, "nums1"),
    INFINITY(Family.PLAIN, "nums1"),
    NOTANUMBER(Family.PLAIN, "nums1"),
    FORALL(Family.QUANTIFIER, "quant1"),
    EXISTS(Family.QUANTIFIER, "quant1"),
    EQ(Family.RELATION, "relation1"),
    GT(Family.RELATION, "relation1"),
    LT(Family.RELATION, "relation1"),
    GEQ(Family.RELATION, "relation1"),
    LEQ(Family.RELATION, "relation1"),
    NEQ(Family.PLAIN, "relation1"),
    APPROX(Family.PLAIN, "relation1"),
    CEILING(Family.PLAIN, "rounding1"),
    FLOOR(Family.PLAIN, "rounding1"),
    MEDIAN(Family.STATISTIC, "s_data1"),
    MODE(Family.STATISTIC, "s_data1"),
    MOMENT(Family.MOMENT, "s_data1"),
    MEAN(Family.STATISTIC, "s_dist1"),
    SDEV(Family.STATISTIC, "s_dist1"),
    VARIANCE(Family.STATISTIC, "s_dist1"),
    SET(Family.COLLECTION, "set1"),
    UNION(Family.NARY, "set1"),
    INTERSECT(Family.NARY, "set1"),
    CARTESIANPRODUCT(Family.NARY, "set1"),
    SUBSET(Family.RELATION, "set1"),
    PRSUBSET(Family.RELATION, "set1"),
    IN(Family.PLAIN, "set1"),
    NOTIN(Family.PLAIN, "set1"),
    NOTSUBSET(Family.PLAIN, "set1"),
    NOTPRSUBSET(Family.PLAIN, "set1"),
    SETDIFF(Family.PLAIN, "set1"),
    CARD(Family.PLAIN, "set1"),
    EMPTYSET(Family.PLAIN, "set1"),
    INTEGERS(Family.PLAIN, "setname1"),
    REALS(Family.PLAIN, "setname1"),
    RATIONALS(Family.PLAIN, "setname1"),
    NATURALNUMBERS(Family.PLAIN, "setname1"),
    COMPLEXES(Family.PLAIN, "setname1"),
    PRIMES(Family.PLAIN, "setname1"),
    LOG(Family.LOG, "transc1"),
    EXP(Family.PLAIN, "transc1"),
    LN(Family.PLAIN, "transc1"),
    SIN(Family.PLAIN, "transc1"),
    COS(Family.PLAIN, "transc1"),
    TAN(Family.PLAIN, "transc1"),
    SEC(Family.PLAIN, "transc1"),
    CSC(Family.PLAIN, "transc1"),
    COT(Family.PLAIN, "transc1"),
    SINH(Family.PLAIN, "transc1"),
    COSH(Family.PLAIN, "transc1"),
    TANH(Family.PLAIN, "transc1"),
    SECH(Family.PLAIN, "transc1"),
    CSCH(Family.PLAIN, "transc1"),
    COTH(Family.PLAIN, "transc1"),
    ARCSIN(Family.PLAIN, "transc1"),
    ARCCOS(Family.PLAIN, "transc1"),
    ARCTAN(Family.PLAIN, "transc1"),
    ARCSEC(Family.PLAIN, "transc1"),
    ARCCSC(Family.PLAIN, "transc1"),
    ARCCOT(Family.PLAIN, "transc1"),
    ARCSINH(Family.PLAIN, "transc1"),
    ARCCOSH(Family.PLAIN, "transc1"),
    ARCTANH(Family.PLAIN, "transc1"),
    ARCSECH(Family.PLAIN, "transc1"),
    ARCCSCH(Family.PLAIN, "transc1"),
    ARCCOTH(Family.PLAIN, "transc1"),
    DIVERGENCE(Family.PLAIN, "veccalc1"),
    GRAD(Family.PLAIN, "veccalc1"),
    CURL(Family.PLAIN, "veccalc1"),
    LAPLACIAN(Family.PLAIN, "veccalc1");

    /** Which rules an element follows. */
    public enum Family {
        PLAIN,
        NARY,
        RELATION,
        EQUIVALENCE,
        MINUS,
        ROOT,
        LOG,
        COMPOSE,
        SELECTOR,
        EXTREMUM,
        STATISTIC,
        MOMENT,
        DIFF,
        PARTIALDIFF,
        INT,
        SUM,
        LIMIT,
        QUANTIFIER,
        LAMBDA,
        COLLECTION,
        CONSTRUCTOR
    }

    private static final Map<String, Operator> BY_ELEMENT = new HashMap<>();
    private static final Map<Declaration, Optional<Operator>> BY_DECLARATION = new ConcurrentHashMap<>();

    static {
        for (Operator operator : values()) {
            BY_ELEMENT.put(operator.element, operator);
        }
    }

    private final String element = name().toLowerCase(Locale.ROOT);
    private final Family family;
    private final String dictionary;

    Operator(Family family, String dictionary) {
        this.family = family;
        this.dictionary = dictionary;
    }

    public static @Nullable Operator named(String element) {
        return BY_ELEMENT.get(element);
    }

    /** The element that alone stands for the symbol. */
    public static @Nullable Operator of(Symbol<?> symbol) {
        Declaration declaration = symbol.declaration().orElse(null);
        if (declaration == null) {
            return null;
        }
        Optional<Operator> known = BY_DECLARATION.get(declaration);
        if (known == null) {
            known = Stream.of(values())
                    .filter(operator -> operator.dictionary.equals(symbol.dictionary())
                            && operator.symbol().equals(symbol))
                    .findAny();
            BY_DECLARATION.put(declaration, known);
        }
        return known.orElse(null);
    }

    static Set<String> elements() {
        return Collections.unmodifiableSet(BY_ELEMENT.keySet());
    }

    public String element() {
        return element;
    }

    public Family family() {
        return family;
    }

    /** Whether its operands are its children, rather than those of an {@code <apply>} around it. */
    public boolean isContainer() {
        return family == Family.LAMBDA || family == Family.COLLECTION || family == Family.CONSTRUCTOR;
    }

    /** Whether it works on multisets too. */
    public boolean isSetOperator() {
        return dictionary.equals("set1");
    }

    /** The symbol for which it stands, unless its rules choose another. */
    public Symbol<?> symbol() {
        return switch (this) {
            case PLUS -> Arith1.PLUS;
            case TIMES -> Arith1.TIMES;
            case GCD -> Arith1.GCD;
            case LCM -> Arith1.LCM;
            case ABS -> Arith1.ABS;
            case DIVIDE -> Arith1.DIVIDE;
            case POWER -> Arith1.POWER;
            case MINUS -> Arith1.MINUS;
            case ROOT -> Arith1.ROOT;
            case SUM -> Arith1.SUM;
            case PRODUCT -> Arith1.PRODUCT;
            case DIFF -> Calculus1.DIFF;
            case PARTIALDIFF -> Calculus1.PARTIALDIFF;
            case INT -> Calculus1.INT;
            case CONJUGATE -> Complex1.CONJUGATE;
            case REAL -> Complex1.REAL;
            case IMAGINARY -> Complex1.IMAGINARY;
            case ARG -> Complex1.ARGUMENT;
            case DOMAIN -> Fns1.DOMAIN;
            case CODOMAIN -> Fns1.RANGE;
            case IMAGE -> Fns1.IMAGE;
            case IDENT -> Fns1.IDENTITY;
            case INVERSE -> Fns1.INVERSE;
            case COMPOSE -> Fns1.LEFT_COMPOSE;
            case LAMBDA -> Fns1.LAMBDA;
            case FACTORIAL -> Integer1.FACTORIAL;
            case FACTOROF -> Integer1.FACTOROF;
            case QUOTIENT -> Integer1.QUOTIENT;
            case REM -> Integer1.REMAINDER;
            case LIMIT -> Limit1.LIMIT;
            case DETERMINANT -> Linalg1.DETERMINANT;
            case TRANSPOSE -> Linalg1.TRANSPOSE;
            case OUTERPRODUCT -> Linalg1.OUTERPRODUCT;
            case SCALARPRODUCT -> Linalg1.SCALARPRODUCT;
            case VECTORPRODUCT -> Linalg1.VECTORPRODUCT;
            case SELECTOR -> Linalg1.VECTOR_SELECTOR;
            case VECTOR -> Linalg2.VECTOR;
            case MATRIX -> Linalg2.MATRIX;
            case MATRIXROW -> Linalg2.MATRIXROW;
            case LIST -> List1.LIST;
            case AND -> Logic1.AND;
            case OR -> Logic1.OR;
            case XOR -> Logic1.XOR;
            case NOT -> Logic1.NOT;
            case IMPLIES -> Logic1.IMPLIES;
            case TRUE -> Logic1.TRUE;
            case FALSE -> Logic1.FALSE;
            case EQUIVALENT -> Logic1.EQUIVALENT;
            case MIN -> Minmax1.MIN;
            case MAX -> Minmax1.MAX;
            case EXPONENTIALE -> Nums1.E;
            case IMAGINARYI -> Nums1.I;
            case PI -> Nums1.PI;
            case EULERGAMMA -> Nums1.GAMMA;
            case INFINITY -> Nums1.INFINITY;
            case NOTANUMBER -> Nums1.NAN;
            case FORALL -> Quant1.FORALL;
            case EXISTS -> Quant1.EXISTS;
            case EQ -> Relation1.EQ;
            case GT -> Relation1.GT;
            case LT -> Relation1.LT;
            case GEQ -> Relation1.GEQ;
            case LEQ -> Relation1.LEQ;
            case NEQ -> Relation1.NEQ;
            case APPROX -> Relation1.APPROX;
            case CEILING -> Rounding1.CEILING;
            case FLOOR -> Rounding1.FLOOR;
            case MEDIAN -> SData1.MEDIAN;
            case MODE -> SData1.MODE;
            case MOMENT -> SData1.MOMENT;
            case MEAN -> SDist1.MEAN;
            case SDEV -> SDist1.SDEV;
            case VARIANCE -> SDist1.VARIANCE;
            case SET -> Set1.SET;
            case UNION -> Set1.UNION;
            case INTERSECT -> Set1.INTERSECT;
            case CARTESIANPRODUCT -> Set1.CARTESIAN_PRODUCT;
            case SUBSET -> Set1.SUBSET;
            case PRSUBSET -> Set1.PRSUBSET;
            case IN -> Set1.IN;
            case NOTIN -> Set1.NOTIN;
            case NOTSUBSET -> Set1.NOTSUBSET;
            case NOTPRSUBSET -> Set1.NOTPRSUBSET;
            case SETDIFF -> Set1.SETDIFF;
            case CARD -> Set1.SIZE;
            case EMPTYSET -> Set1.EMPTYSET;
            case INTEGERS -> Setname1.Z;
            case REALS -> Setname1.R;
            case RATIONALS -> Setname1.Q;
            case NATURALNUMBERS -> Setname1.N;
            case COMPLEXES -> Setname1.C;
            case PRIMES -> Setname1.P;
            case LOG -> Transc1.LOG;
            case EXP -> Transc1.EXP;
            case LN -> Transc1.LN;
            case SIN -> Transc1.SIN;
            case COS -> Transc1.COS;
            case TAN -> Transc1.TAN;
            case SEC -> Transc1.SEC;
            case CSC -> Transc1.CSC;
            case COT -> Transc1.COT;
            case SINH -> Transc1.SINH;
            case COSH -> Transc1.COSH;
            case TANH -> Transc1.TANH;
            case SECH -> Transc1.SECH;
            case CSCH -> Transc1.CSCH;
            case COTH -> Transc1.COTH;
            case ARCSIN -> Transc1.ARCSIN;
            case ARCCOS -> Transc1.ARCCOS;
            case ARCTAN -> Transc1.ARCTAN;
            case ARCSEC -> Transc1.ARCSEC;
            case ARCCSC -> Transc1.ARCCSC;
            case ARCCOT -> Transc1.ARCCOT;
            case ARCSINH -> Transc1.ARCSINH;
            case ARCCOSH -> Transc1.ARCCOSH;
            case ARCTANH -> Transc1.ARCTANH;
            case ARCSECH -> Transc1.ARCSECH;
            case ARCCSCH -> Transc1.ARCCSCH;
            case ARCCOTH -> Transc1.ARCCOTH;
            case DIVERGENCE -> Veccalc1.DIVERGENCE;
            case GRAD -> Veccalc1.GRAD;
            case CURL -> Veccalc1.CURL;
            case LAPLACIAN -> Veccalc1.LAPLACIAN;
        };
    }
}
