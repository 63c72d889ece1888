package dev.phrasebook.internal.mathml.subset;

import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Symbol;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The part of MathML that each level of SBML and each version of CellML allows. Only writers use this table: the
 * readers accept any MathML in any document.
 */
public enum MathmlSubset {
    SBML_2("SBML Level 2", "http://www.sbml.org/sbml/level2", "", "factorial lambda time delay"),
    SBML_3_1(
            "SBML Level 3 Version 1",
            "http://www.sbml.org/sbml/level3/version1/core",
            "sbml",
            "factorial lambda time delay avogadro"),
    SBML_3_2(
            "SBML Level 3 Version 2",
            "http://www.sbml.org/sbml/level3/version2/core",
            "sbml",
            "factorial lambda time delay avogadro rateOf min max rem quotient implies"),
    CELLML_1_0("CellML 1.0", "http://www.cellml.org/cellml/1.0#", "cellml", "factorial diff"),
    CELLML_1_1("CellML 1.1", "http://www.cellml.org/cellml/1.1#", "cellml", "factorial diff"),
    CELLML_2("CellML 2.0", "http://www.cellml.org/cellml/2.0#", "cellml", "diff min max rem");

    /** The elements that every subset allows. */
    private static final String IN_ALL = """
            eq neq gt lt geq leq and or xor not plus minus times divide power root abs exp ln log floor ceiling
            sin cos tan sec csc cot sinh cosh tanh sech csch coth
            arcsin arccos arctan arcsec arccsc arccot arcsinh arccosh arctanh arcsech arccsch arccoth
            true false pi exponentiale infinity notanumber
            """;

    private final String title;
    private final String namespace;
    private final String unitsPrefix;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of makes it immutable.
    private final Set<String> names;

    /**
     * Defines a subset.
     *
     * @param unitsPrefix the usual prefix of the attribute for a number's units, or empty if there is no such attribute
     * @param more the elements and SBML symbols that this subset allows besides {@link #IN_ALL}, separated by spaces
     */
    MathmlSubset(String title, String namespace, String unitsPrefix, String more) {
        this.title = title;
        this.namespace = namespace;
        this.unitsPrefix = unitsPrefix;
        this.names = Set.of((IN_ALL + more).split("\\s+"));
    }

    /**
     * Returns the subset for a document whose root element has this namespace. Later versions of SBML Level 2 append
     * {@code /versionN} to the namespace of the first.
     */
    public static Optional<MathmlSubset> ofRoot(String namespace) {
        return Stream.of(values())
                .filter(subset ->
                        namespace.equals(subset.namespace) || namespace.startsWith(subset.namespace + "/version"))
                .findFirst();
    }

    /** The name of the standard, for messages. */
    String title() {
        return title;
    }

    /** Returns whether the subset allows an element, such as {@code diff}. */
    boolean has(String element) {
        return names.contains(element);
    }

    /** Returns whether the subset has an element or a {@code definitionURL} for the symbol. */
    boolean has(Symbol<?> symbol) {
        return SbmlSymbols.core().contains(symbol)
                ? names.contains(symbol.name())
                : ElementTable.elementOf(symbol).filter(names::contains).isPresent();
    }

    /**
     * Returns whether this is SBML rather than CellML. SBML types its numbers, has fractions, and takes any number of
     * operands for a sum or a relation. CellML has real numbers only, each with units, and its tools expect two
     * operands for a relation and at least two for a product.
     */
    boolean isSbml() {
        return has("lambda");
    }

    /** Returns the named units in this subset's namespace, or empty if its numbers cannot have units. */
    Optional<Units> units(String name) {
        return unitsPrefix.isEmpty() ? Optional.empty() : Optional.of(new Units(name, namespace, unitsPrefix));
    }

    /** Returns whether the standard allows the name for a variable or for units. */
    boolean isIdentifier(String name) {
        boolean mayStartWithDigit = this == CELLML_1_0;
        boolean needsLetter = !isSbml() && this != CELLML_1_0;
        return !name.isEmpty()
                && (!needsLetter || name.chars().anyMatch(Character::isLetter))
                && (mayStartWithDigit || !Character.isDigit(name.charAt(0)))
                && name.chars().allMatch(c -> c == '_' || (c < 0x80 && Character.isLetterOrDigit(c)));
    }

    void requireVariableName(String name) {
        if (!isIdentifier(name)) {
            throw refusal("does not allow the name " + Fault.quote(name)
                    + "; use ASCII letters, digits and _, with a letter first");
        }
    }

    /** Returns a fault that reads "the MathML of CellML 2.0 ...", for example, and continues with the given words. */
    Fault refusal(String what) {
        return new Fault("the MathML of " + title + " " + what);
    }
}
