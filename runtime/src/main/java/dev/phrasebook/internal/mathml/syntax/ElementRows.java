package dev.phrasebook.internal.mathml.syntax;

import static dev.phrasebook.internal.mathml.syntax.SymbolElement.NONE;

import dev.phrasebook.cd.internal.BundledSymbol;

/**
 * Says which MathML element, if any, stands for each bundled symbol. The switch has no default, so a new symbol does
 * not compile until it has a row.
 */
final class ElementRows {
    private ElementRows() {}

    static SymbolElement of(BundledSymbol symbol) {
        return switch (symbol) {
            case ARITH1_LCM, ARITH1_GCD, ARITH1_PLUS, ARITH1_TIMES, ARITH1_DIVIDE, ARITH1_POWER, ARITH1_ABS ->
                sameName(symbol, Family.PLAIN);
            case ARITH1_UNARY_MINUS -> chosenBy(BundledSymbol.ARITH1_MINUS);
            case ARITH1_MINUS -> sameName(symbol, Family.MINUS);
            case ARITH1_ROOT -> sameName(symbol, Family.ROOT);
            case ARITH1_SUM, ARITH1_PRODUCT -> sameName(symbol, Family.SUM);
            case BIGFLOAT1_BIGFLOAT -> whole(StructuralElement.CN);
            case CALCULUS1_DIFF -> sameName(symbol, Family.DIFF);
            case CALCULUS1_NTHDIFF -> chosenBy(BundledSymbol.CALCULUS1_DIFF);
            case CALCULUS1_PARTIALDIFF -> sameName(symbol, Family.PARTIALDIFF);
            case CALCULUS1_PARTIALDIFFDEGREE -> chosenBy(BundledSymbol.CALCULUS1_PARTIALDIFF);
            case CALCULUS1_INT -> sameName(symbol, Family.INT);
            case CALCULUS1_DEFINT -> chosenBy(BundledSymbol.CALCULUS1_INT);
            case COMPLEX1_COMPLEX_CARTESIAN, COMPLEX1_COMPLEX_POLAR -> whole(StructuralElement.CN);
            case COMPLEX1_REAL, COMPLEX1_IMAGINARY, COMPLEX1_CONJUGATE -> sameName(symbol, Family.PLAIN);
            case COMPLEX1_ARGUMENT -> element("arg", Family.PLAIN);
            case FNS1_DOMAIN, FNS1_IMAGE, FNS1_INVERSE -> sameName(symbol, Family.PLAIN);
            case FNS1_RANGE -> element("codomain", Family.PLAIN);
            case FNS1_IDENTITY -> element("ident", Family.PLAIN);
            case FNS1_LEFT_COMPOSE -> element("compose", Family.COMPOSE);
            case FNS1_LAMBDA -> sameName(symbol, Family.LAMBDA);
            case INTEGER1_FACTOROF, INTEGER1_FACTORIAL, INTEGER1_QUOTIENT -> sameName(symbol, Family.PLAIN);
            case INTEGER1_REMAINDER -> element("rem", Family.PLAIN);
            case INTERVAL1_INTERVAL_OO, INTERVAL1_INTERVAL_CC, INTERVAL1_INTERVAL_OC, INTERVAL1_INTERVAL_CO ->
                whole(StructuralElement.INTERVAL);
            case LIMIT1_LIMIT -> sameName(symbol, Family.LIMIT);
            case LINALG1_VECTORPRODUCT,
                    LINALG1_SCALARPRODUCT,
                    LINALG1_OUTERPRODUCT,
                    LINALG1_TRANSPOSE,
                    LINALG1_DETERMINANT -> sameName(symbol, Family.PLAIN);
            case LINALG1_VECTOR_SELECTOR -> element("selector", Family.SELECTOR);
            case LINALG1_MATRIX_SELECTOR -> chosenBy(BundledSymbol.LINALG1_VECTOR_SELECTOR);
            case LINALG2_VECTOR, LINALG2_MATRIXROW, LINALG2_MATRIX -> sameName(symbol, Family.CONSTRUCTOR);
            case LIST1_LIST -> sameName(symbol, Family.LIST);
            case LOGIC1_EQUIVALENT,
                    LOGIC1_NOT,
                    LOGIC1_AND,
                    LOGIC1_XOR,
                    LOGIC1_OR,
                    LOGIC1_IMPLIES,
                    LOGIC1_TRUE,
                    LOGIC1_FALSE -> sameName(symbol, Family.PLAIN);
            case MINMAX1_MIN, MINMAX1_MAX -> sameName(symbol, Family.EXTREMUM);
            case MULTISET1_SIZE -> multisetOf(BundledSymbol.SET1_SIZE);
            case MULTISET1_CARTESIAN_PRODUCT -> multisetOf(BundledSymbol.SET1_CARTESIAN_PRODUCT);
            case MULTISET1_EMPTYSET -> multisetOf(BundledSymbol.SET1_EMPTYSET);
            case MULTISET1_MULTISET -> multisetOf(BundledSymbol.SET1_SET);
            case MULTISET1_INTERSECT -> multisetOf(BundledSymbol.SET1_INTERSECT);
            case MULTISET1_UNION -> multisetOf(BundledSymbol.SET1_UNION);
            case MULTISET1_SETDIFF -> multisetOf(BundledSymbol.SET1_SETDIFF);
            case MULTISET1_SUBSET -> multisetOf(BundledSymbol.SET1_SUBSET);
            case MULTISET1_IN -> multisetOf(BundledSymbol.SET1_IN);
            case MULTISET1_NOTIN -> multisetOf(BundledSymbol.SET1_NOTIN);
            case MULTISET1_PRSUBSET -> multisetOf(BundledSymbol.SET1_PRSUBSET);
            case MULTISET1_NOTSUBSET -> multisetOf(BundledSymbol.SET1_NOTSUBSET);
            case MULTISET1_NOTPRSUBSET -> multisetOf(BundledSymbol.SET1_NOTPRSUBSET);
            case NUMS1_BASED_INTEGER, NUMS1_BASED_FLOAT, NUMS1_RATIONAL -> whole(StructuralElement.CN);
            case NUMS1_INFINITY, NUMS1_PI -> sameName(symbol, Family.PLAIN);
            case NUMS1_E -> element("exponentiale", Family.PLAIN);
            case NUMS1_I -> element("imaginaryi", Family.PLAIN);
            case NUMS1_GAMMA -> element("eulergamma", Family.PLAIN);
            case NUMS1_NAN -> element("notanumber", Family.PLAIN);
            case PIECE1_PIECEWISE -> whole(StructuralElement.PIECEWISE);
            case PIECE1_PIECE -> whole(StructuralElement.PIECE);
            case PIECE1_OTHERWISE -> whole(StructuralElement.OTHERWISE);
            case QUANT1_FORALL, QUANT1_EXISTS -> sameName(symbol, Family.QUANTIFIER);
            case RELATION1_EQ, RELATION1_LT, RELATION1_GT, RELATION1_LEQ, RELATION1_GEQ ->
                sameName(symbol, Family.RELATION);
            case RELATION1_NEQ, RELATION1_APPROX -> sameName(symbol, Family.PLAIN);
            case ROUNDING1_CEILING, ROUNDING1_FLOOR -> sameName(symbol, Family.PLAIN);
            case S_DATA1_MEAN -> chosenBy(BundledSymbol.S_DIST1_MEAN);
            case S_DATA1_SDEV -> chosenBy(BundledSymbol.S_DIST1_SDEV);
            case S_DATA1_VARIANCE -> chosenBy(BundledSymbol.S_DIST1_VARIANCE);
            case S_DATA1_MODE, S_DATA1_MEDIAN -> sameName(symbol, Family.STATISTIC);
            case S_DATA1_MOMENT -> sameName(symbol, Family.MOMENT);
            case S_DIST1_MEAN, S_DIST1_SDEV, S_DIST1_VARIANCE -> sameName(symbol, Family.STATISTIC);
            case S_DIST1_MOMENT -> chosenBy(BundledSymbol.S_DATA1_MOMENT);
            case SET1_CARTESIAN_PRODUCT -> element("cartesianproduct", Family.PLAIN);
            case SET1_EMPTYSET,
                    SET1_INTERSECT,
                    SET1_UNION,
                    SET1_SETDIFF,
                    SET1_IN,
                    SET1_NOTIN,
                    SET1_NOTSUBSET,
                    SET1_NOTPRSUBSET -> sameName(symbol, Family.PLAIN);
            case SET1_SIZE -> element("card", Family.PLAIN);
            case SET1_SET -> sameName(symbol, Family.SET);
            case SET1_SUBSET, SET1_PRSUBSET -> sameName(symbol, Family.RELATION);
            case SETNAME1_P -> element("primes", Family.PLAIN);
            case SETNAME1_N -> element("naturalnumbers", Family.PLAIN);
            case SETNAME1_Z -> element("integers", Family.PLAIN);
            case SETNAME1_Q -> element("rationals", Family.PLAIN);
            case SETNAME1_R -> element("reals", Family.PLAIN);
            case SETNAME1_C -> element("complexes", Family.PLAIN);
            case TRANSC1_LOG -> sameName(symbol, Family.LOG);
            case TRANSC1_LN,
                    TRANSC1_EXP,
                    TRANSC1_SIN,
                    TRANSC1_COS,
                    TRANSC1_TAN,
                    TRANSC1_SEC,
                    TRANSC1_CSC,
                    TRANSC1_COT,
                    TRANSC1_SINH,
                    TRANSC1_COSH,
                    TRANSC1_TANH,
                    TRANSC1_SECH,
                    TRANSC1_CSCH,
                    TRANSC1_COTH,
                    TRANSC1_ARCSIN,
                    TRANSC1_ARCCOS,
                    TRANSC1_ARCTAN,
                    TRANSC1_ARCSEC,
                    TRANSC1_ARCCSC,
                    TRANSC1_ARCCOT,
                    TRANSC1_ARCSINH,
                    TRANSC1_ARCCOSH,
                    TRANSC1_ARCTANH,
                    TRANSC1_ARCSECH,
                    TRANSC1_ARCCSCH,
                    TRANSC1_ARCCOTH -> sameName(symbol, Family.PLAIN);
            case VECCALC1_DIVERGENCE, VECCALC1_GRAD, VECCALC1_CURL -> sameName(symbol, Family.FIELD);
            case VECCALC1_LAPLACIAN -> element("laplacian", Family.FIELD);

            // The other symbols of the dictionaries that reading MathML can produce
            case ALG1_ZERO,
                    ALG1_ONE,
                    ALTENC_MATH_ML_ENCODING,
                    ALTENC_LATEX_ENCODING,
                    BIGFLOAT1_BIGFLOATPREC,
                    FNS1_RESTRICTION,
                    FNS1_DOMAINOFAPPLICATION,
                    FNS1_LEFT_INVERSE,
                    FNS1_RIGHT_INVERSE,
                    INTERVAL1_INTEGER_INTERVAL,
                    INTERVAL1_INTERVAL,
                    INTERVAL1_ORIENTED_INTERVAL,
                    LIMIT1_BOTH_SIDES,
                    LIMIT1_ABOVE,
                    LIMIT1_BELOW,
                    LIMIT1_NULL,
                    LIST1_MAP,
                    LIST1_SUCHTHAT,
                    LOGIC1_NAND,
                    LOGIC1_XNOR,
                    LOGIC1_NOR,
                    MATHMLATTR_CLASS,
                    MATHMLATTR_STYLE,
                    MATHMLATTR_DEFINITION_URL,
                    MATHMLATTR_OTHER,
                    MATHMLATTR_FOREIGN,
                    MATHMLATTR_FOREIGN_ATTRIBUTE,
                    MATHMLKEYS_ALTERNATE_REPRESENTATION,
                    MATHMLKEYS_CONTENTEQUIV,
                    MATHMLTYPES_TYPE,
                    MATHMLTYPES_INTEGER_TYPE,
                    MATHMLTYPES_REAL_TYPE,
                    MATHMLTYPES_RATIONAL_TYPE,
                    MATHMLTYPES_COMPLEX_CARTESIAN_TYPE,
                    MATHMLTYPES_COMPLEX_POLAR_TYPE,
                    MATHMLTYPES_CONSTANT_TYPE,
                    MATHMLTYPES_VECTOR_TYPE,
                    MATHMLTYPES_LIST_TYPE,
                    MATHMLTYPES_SET_TYPE,
                    MATHMLTYPES_MATRIX_TYPE,
                    MATHMLTYPES_FN_TYPE,
                    ROUNDING1_TRUNC,
                    ROUNDING1_ROUND,
                    SET1_MAP,
                    SET1_SUCHTHAT,
                    BINDERS_CONDITIONAL,
                    BINDERS_BODIES,
                    FNS2_KERNEL,
                    FNS2_APPLY_TO_LIST,
                    FNS2_PREDICATE_ON_LIST,
                    FNS2_RIGHT_COMPOSE,
                    LINALG3_VECTOR,
                    LINALG3_MATRIXCOLUMN,
                    LINALG3_MATRIX,
                    MATHMLEXTRA_LABEL,
                    MATHMLEXTRA_NUMBER,
                    MATHMLEXTRA_LINKED_ANNOTATION,
                    QUANT2_FORALLRESTRICTED,
                    QUANT2_EXISTSRESTRICTED -> NONE;

            // The other dictionaries
            case CARRIER_STRING,
                    CARRIER_BYTES,
                    CARRIER_FLOAT,
                    CARRIER_REFERENCE,
                    CARRIER_FOREIGN,
                    CARRIER_BINDING,
                    CARRIER_ATTRIBUTION,
                    CARRIER_ERROR,
                    CONVERSION_FAILED,
                    DOMAIN1_UNSPECIFIED,
                    ERROR_UNHANDLED_SYMBOL,
                    ERROR_UNEXPECTED_SYMBOL,
                    ERROR_UNSUPPORTED_CD,
                    META_CD,
                    META_CD_DEFINITION,
                    META_CD_NAME,
                    META_CDURL,
                    META_CD_BASE,
                    META_EXAMPLE,
                    META_CD_DATE,
                    META_CD_VERSION,
                    META_CD_REVISION,
                    META_CD_REVIEW_DATE,
                    META_CD_STATUS,
                    META_CD_COMMENT,
                    META_CD_USES,
                    META_DESCRIPTION,
                    META_NAME,
                    META_ROLE,
                    META_CMP,
                    META_FMP,
                    METAGRP_CD_GROUP_NAME,
                    METAGRP_CD_GROUP_VERSION,
                    METAGRP_CD_GROUP_URL,
                    METAGRP_CD_GROUP_DESCRIPTION,
                    METAGRP_CD_COMMENT,
                    METAGRP_CD_GROUP_MEMBER,
                    METAGRP_CD_NAME,
                    METAGRP_CD_VERSION,
                    METAGRP_CDURL,
                    METAGRP_CD_GROUP,
                    METASIG_CD_SIGNATURES,
                    METASIG_CDS_COMMENT,
                    METASIG_CDS_REVIEW_DATE,
                    METASIG_CDS_STATUS,
                    METASIG_SIGNATURE,
                    RELATION3_IS_RELATION,
                    RELATION3_EQUIVALENCE_CLOSURE,
                    RELATION3_TRANSITIVE_CLOSURE,
                    RELATION3_REFLEXIVE_CLOSURE,
                    RELATION3_SYMMETRIC_CLOSURE,
                    RELATION3_IS_TRANSITIVE,
                    RELATION3_IS_REFLEXIVE,
                    RELATION3_IS_SYMMETRIC,
                    RELATION3_IS_EQUIVALENCE,
                    RELATION3_CLASS,
                    RELATION3_CLASSES,
                    SCSCP1_PROCEDURE_CALL,
                    SCSCP1_PROCEDURE_COMPLETED,
                    SCSCP1_PROCEDURE_TERMINATED,
                    SCSCP1_CALL_ID,
                    SCSCP1_OPTION_MAX_MEMORY,
                    SCSCP1_OPTION_MIN_MEMORY,
                    SCSCP1_OPTION_RUNTIME,
                    SCSCP1_OPTION_DEBUGLEVEL,
                    SCSCP1_OPTION_RETURN_COOKIE,
                    SCSCP1_OPTION_RETURN_OBJECT,
                    SCSCP1_OPTION_RETURN_NOTHING,
                    SCSCP1_INFO_MEMORY,
                    SCSCP1_INFO_RUNTIME,
                    SCSCP1_INFO_MESSAGE,
                    SCSCP1_ERROR_MEMORY,
                    SCSCP1_ERROR_RUNTIME,
                    SCSCP1_ERROR_SYSTEM_SPECIFIC,
                    SCSCP2_STORE_SESSION,
                    SCSCP2_STORE_PERSISTENT,
                    SCSCP2_RETRIEVE,
                    SCSCP2_UNBIND,
                    SCSCP2_GET_ALLOWED_HEADS,
                    SCSCP2_IS_ALLOWED_HEAD,
                    SCSCP2_GET_TRANSIENT_CD,
                    SCSCP2_GET_SIGNATURE,
                    SCSCP2_GET_SERVICE_DESCRIPTION,
                    SCSCP2_SIGNATURE,
                    SCSCP2_SERVICE_DESCRIPTION,
                    SCSCP2_SYMBOL_SET,
                    SCSCP2_SYMBOL_SET_ALL,
                    SCSCP2_NO_SUCH_TRANSIENT_CD,
                    STS_TYPE,
                    STS_MAPSTO,
                    STS_NARY,
                    STS_NASSOC,
                    STS_ERROR,
                    STS_STRUCTURE,
                    STS_BINDER,
                    STS_ATTRIBUTION,
                    STS_OBJECT,
                    STS_NUMERICAL_VALUE,
                    STS_SET_NUMERICAL_VALUE -> NONE;
        };
    }

    /** Returns the row for a symbol whose element has the same name, as {@code <sin/>} has for {@code transc1.sin}. */
    private static SymbolElement sameName(BundledSymbol symbol, Family family) {
        return element(symbol.symbolName(), family);
    }

    private static SymbolElement element(String name, Family family) {
        return new SymbolElement.Own(name, family);
    }

    private static SymbolElement chosenBy(BundledSymbol owner) {
        return new SymbolElement.ChosenBy(owner);
    }

    private static SymbolElement multisetOf(BundledSymbol owner) {
        return new SymbolElement.MultisetOf(owner);
    }

    private static SymbolElement whole(StructuralElement element) {
        return new SymbolElement.Whole(element);
    }
}
