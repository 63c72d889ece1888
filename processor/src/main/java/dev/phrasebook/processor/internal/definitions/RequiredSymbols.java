package dev.phrasebook.processor.internal.definitions;

import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.Tree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the symbols that a translator must have methods for in order to translate a formula. Symbols that only make up
 * a declared construct are not required. The model's {@code Coverage} does the same at run time.
 */
final class RequiredSymbols {
    /**
     * A construct that a vocabulary may declare.
     *
     * @param heads the symbols that can stand at the construct's root
     * @param scaffolding the symbols directly below the root that also belong to the construct
     */
    private record Construct(String name, List<String> heads, List<String> scaffolding) {}

    /** The scaffolding of constructs in which a variable ranges over a set or an interval. */
    private static final List<String> RANGED = List.of(
            "fns1.lambda",
            "set1.suchthat",
            "interval1.interval",
            "interval1.integer_interval",
            "interval1.oriented_interval",
            "interval1.interval_cc",
            "interval1.interval_co",
            "interval1.interval_oc",
            "interval1.interval_oo");

    /**
     * Derivatives and antiderivatives are left out on purpose: once an argument replaces their variable, they no longer
     * match those constructs. Any construct that is missing here is treated as its plain symbols. That may require too
     * many symbols, but never too few.
     */
    private static final List<Construct> CONSTRUCTS = List.of(
            new Construct("Cases", List.of("piece1.piecewise"), List.of("piece1.piece", "piece1.otherwise")),
            new Construct("Extremum", List.of("minmax1.min", "minmax1.max"), List.of("set1.set")),
            new Construct("SumOrProduct", List.of("arith1.sum", "arith1.product"), RANGED),
            new Construct("DefiniteIntegral", List.of("calculus1.defint"), RANGED),
            new Construct("Comprehension", List.of("set1.map"), RANGED),
            new Construct("Selection", List.of("set1.suchthat"), RANGED),
            new Construct("RestrictedFunction", List.of("fns1.restriction"), RANGED),
            new Construct(
                    "LimitAt",
                    List.of("limit1.limit"),
                    List.of("fns1.lambda", "limit1.both_sides", "limit1.above", "limit1.below", "limit1.null")),
            new Construct("Quantification", List.of("quant1.forall", "quant1.exists"), List.of()));

    private static final List<String> NUMBERS = List.of(
            "nums1.rational",
            "nums1.based_integer",
            "nums1.based_float",
            "bigfloat1.bigfloat",
            "complex1.complex_cartesian",
            "complex1.complex_polar");

    private static final Tree.Symbol AND = Tree.Symbol.standard("logic1.and");
    private static final Tree.Symbol CHAIN = Tree.Symbol.standard("fns2.predicate_on_list");

    private final Set<Tree.Symbol> declared;
    private final Set<String> constructs;
    private final Predicate<Tree.Symbol> isOperator;

    /** Creates a finder for a vocabulary with the given symbols, and with the constructs of the given simple names. */
    RequiredSymbols(Set<Tree.Symbol> declared, Set<String> constructs, Predicate<Tree.Symbol> isOperator) {
        this.declared = declared;
        this.constructs = constructs;
        this.isOperator = isOperator;
    }

    /** Whether the symbol needs no method because it reaches the translator inside a number or a declared construct. */
    boolean isHidden(Tree.Symbol symbol) {
        boolean isOfCases = constructs.contains("Cases") && symbol.dictionary().equals("piece1");
        return symbol.base().equals(Tree.Symbol.STANDARD_BASE)
                && (isOfCases
                        || symbol.label().startsWith("nums1.based_")
                        || declaredConstructs().anyMatch(one -> one.heads().contains(symbol.label())));
    }

    /** Returns the construct that a vocabulary could declare in place of this symbol. */
    static Optional<String> constructOf(Tree.Symbol symbol) {
        return CONSTRUCTS.stream()
                .filter(one -> one.heads().contains(symbol.label()))
                .map(Construct::name)
                .findFirst();
    }

    /**
     * Returns the symbols that the formula requires, in order of first use.
     *
     * @throws InvalidFormulaException if the formula contains something that no translator has a method for
     */
    Set<Tree.Symbol> of(Tree formula) throws InvalidFormulaException {
        Set<Tree.Symbol> found = new LinkedHashSet<>();
        add(formula, found);
        return found;
    }

    private void add(Tree attributed, Set<Tree.Symbol> found) throws InvalidFormulaException {
        Tree tree = attributed.withoutAttributions();
        if (tree instanceof Tree.Text || tree instanceof Tree.Bytes) {
            throw new InvalidFormulaException("a string or bytes");
        } else if (tree instanceof Tree.Symbol symbol) {
            if (isOperator.test(symbol)) {
                throw new InvalidFormulaException("the operator " + symbol.label() + " as a value");
            }
            found.add(symbol);
        } else if (tree instanceof Tree.Compound whole && !isNumber(whole)) {
            for (Tree part : partsOf(whole, found)) {
                add(part, found);
            }
        }
    }

    /**
     * Adds the symbols that the compound itself requires to {@code found}, and returns the subterms still to be
     * examined.
     */
    private List<Tree> partsOf(Tree.Compound whole, Set<Tree.Symbol> found) throws InvalidFormulaException {
        Optional<Construct> construct = declaredConstructs()
                .filter(one -> one.heads().stream().anyMatch(whole::hasHead))
                .findFirst();
        if (construct.isPresent()) {
            return termsWithin(whole, construct.get().scaffolding()).toList();
        }
        if (whole.head().equals(CHAIN)
                && whole.last().hasHead("list1.list")
                && (constructs.contains("Chain") || declared.contains(AND) || !declared.contains(CHAIN))) {
            if (!constructs.contains("Chain")) {
                found.add(AND);
            }
            // a < b < c requires the same symbols as lt(a, b, c), so there is no need to build each comparison.
            return List.of(Tree.compound(
                    Tree.Kind.APPLICATION,
                    whole.arguments().get(0),
                    ((Tree.Compound) whole.last().withoutAttributions()).arguments()));
        }
        if (whole.head() instanceof Tree.Symbol head) {
            found.add(head);
            boolean isExtremumByCases = head.dictionary().equals("minmax1") && !declared.contains(head);
            return isExtremumByCases ? listedMembers(whole) : whole.arguments();
        }
        return whole.children();
    }

    /**
     * Returns the operands of a min or max. It can be expanded into cases only if its set lists at least one member.
     */
    private static List<Tree> listedMembers(Tree.Compound extremum) throws InvalidFormulaException {
        if (extremum.last().withoutAttributions() instanceof Tree.Compound set
                && set.hasHead("set1.set")
                && !set.arguments().isEmpty()) {
            return set.arguments();
        }
        throw new InvalidFormulaException("the min or max of a set whose members are not listed");
    }

    /** Returns the terms inside a construct, looking through its scaffolding. */
    private static Stream<Tree> termsWithin(Tree.Compound whole, List<String> scaffolding) {
        if (whole.kind() == Tree.Kind.BINDING || whole.hasHead("set1.set")) {
            return whole.arguments().stream();
        }
        return whole.arguments().stream().map(Tree::withoutAttributions).flatMap(part -> {
            if (part instanceof Tree.Compound inner) {
                return scaffolding.stream().anyMatch(inner::hasHead)
                        ? termsWithin(inner, scaffolding)
                        : Stream.of(part);
            }
            return part instanceof Tree.Symbol symbol && scaffolding.contains(symbol.label())
                    ? Stream.empty()
                    : Stream.of(part);
        });
    }

    private Stream<Construct> declaredConstructs() {
        return CONSTRUCTS.stream().filter(one -> constructs.contains(one.name()));
    }

    /** Whether this is a numeric literal such as {@code rational(1, 2)}, which a translator receives as one number. */
    private static boolean isNumber(Tree.Compound whole) {
        return NUMBERS.stream().anyMatch(whole::hasHead)
                && whole.arguments().stream()
                        .allMatch(part -> part instanceof Tree.WholeNumber
                                || part instanceof Tree.FloatNumber
                                || part instanceof Tree.Text
                                || (part instanceof Tree.Compound decimal
                                        && decimal.hasHead("bigfloat1.bigfloat")
                                        && isNumber(decimal)));
    }
}
