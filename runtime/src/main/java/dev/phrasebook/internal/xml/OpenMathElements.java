package dev.phrasebook.internal.xml;

import java.util.Set;

/** The names of OpenMath's elements. They are in this package because the readers of documents and MathML need them. */
public final class OpenMathElements {
    public static final Set<String> NAMES = Set.of(
            "OMOBJ",
            "OMS",
            "OMV",
            "OMI",
            "OMF",
            "OMSTR",
            "OMB",
            "OMA",
            "OMBIND",
            "OMBVAR",
            "OMATTR",
            "OMATP",
            "OME",
            "OMFOREIGN",
            "OMR");

    private OpenMathElements() {}

    public static boolean includes(String name) {
        return NAMES.contains(name);
    }
}
