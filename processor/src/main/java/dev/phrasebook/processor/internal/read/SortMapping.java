package dev.phrasebook.processor.internal.read;

import dev.phrasebook.processor.internal.declared.SortName;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Maps a type in a signature file to a sort. It goes by the type's name, whether that is a symbol or a type variable.
 */
final class SortMapping {
    private static final Pattern TRUTH = Pattern.compile("B|Bool|Boolean");

    private static final Pattern SET =
            Pattern.compile("(Set|Multiset)\\d*|SetNumericalValue|(Integer|Real)?(Interval|Range)|RangeOfIntegration");

    // Group, Ring and Field are left out: dictionaries use them for a structure and for its elements alike.
    private static final Pattern ARITHMETIC = Pattern.compile(
            "[NZQRCP]|NumericalValue|OrderedSet|Scalar|Infinity|Abelian\\w+|SemiGroup|Monoid|\\w*(Integer|Real|Float|Number)|(Three)?Vector|(Square)?Matrix");

    /** The names to suggest for a misspelt type. */
    static final List<String> USUAL_NAMES = List.of(
            "Boolean",
            "Set",
            "Multiset",
            "SetNumericalValue",
            "NumericalValue",
            "OrderedSet",
            "AbelianGroup",
            "AbelianSemiGroup",
            "AbelianMonoid",
            "Integer",
            "Real",
            "Number",
            "Vector",
            "Matrix");

    private SortMapping() {}

    static SortName of(OpenMathElement type) {
        if (type.applies("mapsto")) {
            return SortName.FUNCTION;
        }
        if (type.applies("structure")) {
            return SortName.SET;
        }
        if (TRUTH.matcher(type.name()).matches()) {
            return SortName.TRUTH;
        }
        if (SET.matcher(type.name()).matches()) {
            return SortName.SET;
        }
        return ARITHMETIC.matcher(type.name()).matches() ? SortName.ARITHMETIC : SortName.UNKNOWN;
    }
}
