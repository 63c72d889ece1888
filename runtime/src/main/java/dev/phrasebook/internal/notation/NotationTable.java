package dev.phrasebook.internal.notation;

import static dev.phrasebook.internal.notation.SymbolNotation.BY_NAME;
import static dev.phrasebook.internal.notation.SymbolNotation.NONE;
import static dev.phrasebook.internal.notation.SymbolNotation.applied;
import static dev.phrasebook.internal.notation.SymbolNotation.constant;
import static dev.phrasebook.internal.notation.SymbolNotation.construct;
import static dev.phrasebook.internal.notation.SymbolNotation.fenced;
import static dev.phrasebook.internal.notation.SymbolNotation.function;
import static dev.phrasebook.internal.notation.SymbolNotation.infix;
import static dev.phrasebook.internal.notation.SymbolNotation.relation;
import static dev.phrasebook.internal.notation.SymbolNotation.shape;
import static dev.phrasebook.internal.notation.SymbolNotation.shownAs;
import static dev.phrasebook.internal.notation.SymbolNotation.upright;

import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.calculus1.Diff;
import dev.phrasebook.cd.calculus1.Nthdiff;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.complex1.ComplexCartesian;
import dev.phrasebook.cd.complex1.ComplexPolar;
import dev.phrasebook.cd.complex1.Conjugate;
import dev.phrasebook.cd.fns1.Inverse;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.fns1.LeftInverse;
import dev.phrasebook.cd.fns1.Restriction;
import dev.phrasebook.cd.fns1.RightInverse;
import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.PredicateOnList;
import dev.phrasebook.cd.fns2.RightCompose;
import dev.phrasebook.cd.integer1.Factorial;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.linalg1.MatrixSelector;
import dev.phrasebook.cd.linalg1.Transpose;
import dev.phrasebook.cd.linalg1.VectorSelector;
import dev.phrasebook.cd.logic1.Nand;
import dev.phrasebook.cd.logic1.Nor;
import dev.phrasebook.cd.logic1.Not;
import dev.phrasebook.cd.logic1.Xnor;
import dev.phrasebook.cd.nums1.BasedFloat;
import dev.phrasebook.cd.nums1.BasedInteger;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.cd.transc1.Exp;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.cd.veccalc1.Curl;
import dev.phrasebook.cd.veccalc1.Divergence;
import dev.phrasebook.cd.veccalc1.Grad;
import dev.phrasebook.cd.veccalc1.Laplacian;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Comprehension;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.Quantification;
import dev.phrasebook.math.Selection;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.math.internal.BuiltInDefinitions;
import dev.phrasebook.model.Expr;
import org.jspecify.annotations.Nullable;

/** The notation of each bundled symbol. The switch has no default, so a symbol with no row does not compile. */
final class NotationTable {
    private NotationTable() {}

    /** Returns the infix operator of a bundled symbol, or null if it has none or the head is anything else. */
    static @Nullable Sign signOf(Expr<?> head) {
        BundledSymbol symbol = BundledSymbol.of(head);
        return symbol == null ? null : of(symbol).sign();
    }

    /** Returns a bundled symbol's operator over a range, such as ⋃ for a union, or null. */
    static @Nullable String bigSignOf(Expr<?> head) {
        BundledSymbol symbol = BundledSymbol.of(head);
        return symbol == null ? null : of(symbol).bigSign();
    }

    static SymbolNotation of(BundledSymbol symbol) {
        return switch (symbol) {
            // Numbers
            case ALG1_ZERO -> SymbolNotation.number("0");
            case ALG1_ONE -> SymbolNotation.number("1");
            case NUMS1_E -> constant(TokenPhrases.variable("e"));
            case NUMS1_I -> constant(TokenPhrases.variable("i"));
            case NUMS1_PI -> constant(TokenPhrases.variable("pi"));
            case NUMS1_GAMMA -> constant(TokenPhrases.variable("gamma"));
            case NUMS1_INFINITY -> constant(TokenPhrases.variable("∞"));
            case NUMS1_NAN -> upright("NaN");
            case NUMS1_RATIONAL -> shape(Rational.class, ArithmeticNotation::rational);
            case NUMS1_BASED_INTEGER -> shape(BasedInteger.class, ArithmeticNotation::based);
            case NUMS1_BASED_FLOAT -> shape(BasedFloat.class, ArithmeticNotation::based);
            case BIGFLOAT1_BIGFLOAT -> shape(Bigfloat.class, ArithmeticNotation::scientific);
            case COMPLEX1_COMPLEX_CARTESIAN -> shownAs(ComplexCartesian.class, BuiltInDefinitions::of);
            case COMPLEX1_COMPLEX_POLAR -> shownAs(ComplexPolar.class, BuiltInDefinitions::of);

            // Arithmetic
            case ARITH1_PLUS -> infix(Sign.PLUS, "∑");
            case ARITH1_MINUS -> infix(Sign.MINUS);
            case ARITH1_TIMES -> infix(Sign.TIMES, "∏");
            case ARITH1_UNARY_MINUS -> shape(UnaryMinus.class, ArithmeticNotation::negation);
            case ARITH1_DIVIDE -> shape(Divide.class, ArithmeticNotation::fraction);
            case ARITH1_POWER -> shape(Power.class, ArithmeticNotation::power);
            case ARITH1_ROOT -> shape(Root.class, ArithmeticNotation::root);
            case ARITH1_ABS, SET1_SIZE, MULTISET1_SIZE -> fenced("|", "|");
            case ARITH1_SUM, ARITH1_PRODUCT -> construct(SumOrProduct::match, BinderNotation::sumOrProduct);
            case INTEGER1_FACTORIAL -> shape(Factorial.class, ArithmeticNotation::factorial);
            case INTEGER1_FACTOROF -> relation("∣");
            // The quotient rounds towards zero, and there is no usual notation for that.
            case INTEGER1_QUOTIENT -> BY_NAME;
            // The remainder has the sign of the dividend, whereas mod has the sign of the divisor.
            case INTEGER1_REMAINDER -> infix(Sign.binary("rem", Level.PRODUCT));
            case ROUNDING1_CEILING -> fenced("⌈", "⌉");
            case ROUNDING1_FLOOR -> fenced("⌊", "⌋");
            case MINMAX1_MIN, MINMAX1_MAX -> construct(Extremum::match, ArithmeticNotation::extremum);
            case COMPLEX1_REAL -> function("ℜ");
            case COMPLEX1_IMAGINARY -> function("ℑ");
            case COMPLEX1_ARGUMENT -> function("arg");
            case COMPLEX1_CONJUGATE -> shape(Conjugate.class, ArithmeticNotation::conjugate);
            case TRANSC1_EXP -> shape(Exp.class, ArithmeticNotation::exponential);
            case TRANSC1_LOG -> shape(Log.class, ArithmeticNotation::logarithm);

            // Relations and logic
            case RELATION1_EQ -> relation("=");
            case RELATION1_NEQ -> relation("≠");
            case RELATION1_LT -> relation("<");
            case RELATION1_GT -> relation(">");
            case RELATION1_LEQ -> relation("≤");
            case RELATION1_GEQ -> relation("≥");
            case RELATION1_APPROX -> relation("≈");
            case LOGIC1_TRUE -> upright("true");
            case LOGIC1_FALSE -> upright("false");
            case LOGIC1_NOT -> shape(Not.class, (node, typesetter) -> Phrases.not(typesetter.typeset(node.operand())));
            case LOGIC1_AND -> infix(Sign.associative("∧", Level.CONJUNCTION), "⋀");
            case LOGIC1_OR -> infix(Sign.associative("∨", Level.DISJUNCTION), "⋁");
            case LOGIC1_XOR -> infix(Sign.associative("⊻", Level.DISJUNCTION), "⨁");
            case LOGIC1_NAND -> shownAs(Nand.class, BuiltInDefinitions::of);
            case LOGIC1_NOR -> shownAs(Nor.class, BuiltInDefinitions::of);
            case LOGIC1_XNOR -> shownAs(Xnor.class, BuiltInDefinitions::of);
            case LOGIC1_IMPLIES -> infix(Sign.binary("⇒", Level.IMPLICATION));
            case LOGIC1_EQUIVALENT -> infix(Sign.binary("≡", Level.IMPLICATION));
            case QUANT1_FORALL, QUANT1_EXISTS -> construct(Quantification::match, BinderNotation::quantification);
            case PIECE1_PIECEWISE -> shape(Piecewise.class, TableNotation::cases);

            // Sets, lists and intervals
            case SET1_EMPTYSET, MULTISET1_EMPTYSET -> upright("∅");
            case SET1_SET, MULTISET1_MULTISET -> fenced("{", "}");
            case LIST1_LIST -> fenced("(", ")");
            case SET1_MAP, LIST1_MAP -> construct(Comprehension::match, BinderNotation::comprehension);
            case SET1_SUCHTHAT, LIST1_SUCHTHAT -> construct(Selection::match, BinderNotation::selection);
            case SET1_UNION, MULTISET1_UNION -> infix(Sign.associative("∪", Level.SET_OPERATION), "⋃");
            case SET1_INTERSECT, MULTISET1_INTERSECT -> infix(Sign.associative("∩", Level.SET_OPERATION), "⋂");
            case SET1_SETDIFF, MULTISET1_SETDIFF -> infix(Sign.binary("∖", Level.SET_OPERATION));
            case SET1_CARTESIAN_PRODUCT -> infix(Sign.CARTESIAN_PRODUCT, "∏");
            case MULTISET1_CARTESIAN_PRODUCT -> infix(Sign.CARTESIAN_PRODUCT);
            case SET1_IN, MULTISET1_IN -> infix(Sign.IN);
            case SET1_NOTIN, MULTISET1_NOTIN -> relation("∉");
            case SET1_SUBSET, MULTISET1_SUBSET -> relation("⊆");
            case SET1_PRSUBSET, MULTISET1_PRSUBSET -> relation("⊂");
            case SET1_NOTSUBSET, MULTISET1_NOTSUBSET -> relation("⊈");
            case SET1_NOTPRSUBSET, MULTISET1_NOTPRSUBSET -> relation("⊄");
            case SETNAME1_P -> upright("ℙ");
            case SETNAME1_N -> upright("ℕ");
            case SETNAME1_Z -> upright("ℤ");
            case SETNAME1_Q -> upright("ℚ");
            case SETNAME1_R -> upright("ℝ");
            case SETNAME1_C -> upright("ℂ");
            case INTERVAL1_INTEGER_INTERVAL -> construct(Bounds::match, ArithmeticNotation::integersBetween);
            case INTERVAL1_INTERVAL, INTERVAL1_ORIENTED_INTERVAL, INTERVAL1_INTERVAL_CC -> fenced("[", "]");
            case INTERVAL1_INTERVAL_OO -> fenced("(", ")");
            case INTERVAL1_INTERVAL_OC -> fenced("(", "]");
            case INTERVAL1_INTERVAL_CO -> fenced("[", ")");

            // Functions
            case FNS1_LAMBDA -> shape(Lambda.class, BinderNotation::lambda);
            case FNS1_RESTRICTION -> shape(Restriction.class, FunctionNotation::restriction);
            case FNS1_DOMAIN, FNS1_DOMAINOFAPPLICATION -> function("domain");
            case FNS1_RANGE -> function("codomain");
            case FNS1_IDENTITY -> function("id");
            case FNS2_KERNEL -> function("ker");
            case FNS1_INVERSE -> shape(Inverse.class, FunctionNotation::inverse);
            case FNS1_LEFT_INVERSE -> shape(LeftInverse.class, FunctionNotation::leftInverse);
            case FNS1_RIGHT_INVERSE -> shape(RightInverse.class, FunctionNotation::rightInverse);
            case FNS1_LEFT_COMPOSE -> infix(Sign.associative("∘", Level.COMPOSITION));
            case FNS2_RIGHT_COMPOSE -> shownAs(RightCompose.class, BuiltInDefinitions::of);
            case FNS2_APPLY_TO_LIST -> shape(ApplyToList.class, BinderNotation::operationOnList);
            case FNS2_PREDICATE_ON_LIST -> shape(PredicateOnList.class, BinderNotation::relationOnList);

            // Calculus
            case CALCULUS1_DIFF -> shape(Diff.class, CalculusNotation::firstDerivative);
            case CALCULUS1_NTHDIFF -> shape(Nthdiff.class, CalculusNotation::nthDerivative);
            case CALCULUS1_PARTIALDIFF -> shape(Partialdiff.class, CalculusNotation::partialDerivative);
            case CALCULUS1_PARTIALDIFFDEGREE -> construct(Derivative::matchFunction, CalculusNotation::leibniz);
            case CALCULUS1_INT -> construct(Antiderivative::matchFunction, CalculusNotation::antiderivative);
            case CALCULUS1_DEFINT -> construct(DefiniteIntegral::match, CalculusNotation::definiteIntegral);
            case LIMIT1_LIMIT -> construct(LimitAt::match, CalculusNotation::limit);
            case VECCALC1_GRAD -> shape(Grad.class, CalculusNotation::gradient);
            case VECCALC1_DIVERGENCE -> shape(Divergence.class, CalculusNotation::divergence);
            case VECCALC1_CURL -> shape(Curl.class, CalculusNotation::curl);
            case VECCALC1_LAPLACIAN -> shape(Laplacian.class, CalculusNotation::laplacian);

            // Linear algebra
            case LINALG1_VECTORPRODUCT -> infix(Sign.binary("×", Level.PRODUCT));
            case LINALG1_SCALARPRODUCT -> infix(Sign.binary("⋅", Level.PRODUCT));
            case LINALG1_OUTERPRODUCT -> infix(Sign.binary("⊗", Level.PRODUCT));
            case LINALG1_DETERMINANT -> function("det");
            case LINALG1_TRANSPOSE -> shape(Transpose.class, TableNotation::transpose);
            case LINALG1_VECTOR_SELECTOR -> shape(VectorSelector.class, TableNotation::entry);
            case LINALG1_MATRIX_SELECTOR -> shape(MatrixSelector.class, TableNotation::entry);
            case LINALG2_VECTOR, LINALG3_VECTOR, LINALG3_MATRIXCOLUMN -> applied(TableNotation::column);
            case LINALG2_MATRIXROW -> applied(TableNotation::row);
            case LINALG2_MATRIX -> applied(TableNotation::matrixOfRows);
            case LINALG3_MATRIX -> applied(TableNotation::matrixOfColumns);

            // Statistics
            case S_DATA1_MEAN, S_DIST1_MEAN -> fenced("⟨", "⟩");
            case S_DATA1_SDEV, S_DIST1_SDEV -> function("σ");
            case S_DATA1_VARIANCE, S_DIST1_VARIANCE -> applied(FunctionNotation::variance);
            case S_DATA1_MOMENT, S_DIST1_MOMENT -> applied(FunctionNotation::moment);

            case ALTENC_MATH_ML_ENCODING,
                    ALTENC_LATEX_ENCODING,
                    ARITH1_LCM,
                    ARITH1_GCD,
                    BIGFLOAT1_BIGFLOATPREC,
                    FNS1_IMAGE,
                    LIMIT1_BOTH_SIDES,
                    LIMIT1_ABOVE,
                    LIMIT1_BELOW,
                    LIMIT1_NULL,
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
                    PIECE1_PIECE,
                    PIECE1_OTHERWISE,
                    ROUNDING1_TRUNC,
                    ROUNDING1_ROUND,
                    S_DATA1_MODE,
                    S_DATA1_MEDIAN,
                    TRANSC1_LN,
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
                    TRANSC1_ARCCOTH,
                    BINDERS_CONDITIONAL,
                    BINDERS_BODIES,
                    MATHMLEXTRA_LABEL,
                    MATHMLEXTRA_NUMBER,
                    MATHMLEXTRA_LINKED_ANNOTATION,
                    QUANT2_FORALLRESTRICTED,
                    QUANT2_EXISTSRESTRICTED -> BY_NAME;

            // The remaining dictionaries, such as those for errors and metadata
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
}
