package dev.phrasebook.internal.javasource;

import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Declares a Java local for each variable of one formula, such as {@code var x = numeric("x");}. It gets the sort that
 * all its uses need, or is declared with {@code any} if they disagree.
 */
final class LocalVariables {
    /** Java's keywords and literals, and the package names that a local would hide. */
    private static final Set<String> RESERVED = Set.of(
            "abstract",
            "assert",
            "boolean",
            "break",
            "byte",
            "case",
            "catch",
            "char",
            "class",
            "const",
            "continue",
            "default",
            "do",
            "double",
            "else",
            "enum",
            "extends",
            "false",
            "final",
            "finally",
            "float",
            "for",
            "goto",
            "if",
            "implements",
            "import",
            "instanceof",
            "int",
            "interface",
            "long",
            "native",
            "new",
            "null",
            "package",
            "private",
            "protected",
            "public",
            "return",
            "short",
            "static",
            "strictfp",
            "super",
            "switch",
            "synchronized",
            "this",
            "throw",
            "throws",
            "transient",
            "true",
            "try",
            "void",
            "volatile",
            "while",
            "dev",
            "java");

    private static final int LONGEST_IDENTIFIER = 40;

    private final Imports imports;
    private final Map<String, TermSort> sorts = new HashMap<>();
    private final Map<String, Code> declared = new HashMap<>();
    private final Set<String> taken = new HashSet<>(RESERVED);

    LocalVariables(Expr<?> formula, Imports imports) {
        this.imports = imports;
        // rewrite() is only a walk here. It visits each node once and, unlike a walk of terms, enters annotations.
        formula.rewrite(this::noteUses);
    }

    private Expr<?> noteUses(Expr<?> node) {
        if (node.depth() > 0) {
            Decomposition.of(node).parts().forEach(part -> noteUse(part.expr(), TermSort.of(part.sort())));
        }
        return node;
    }

    private void noteUse(Expr<?> operand, TermSort wanted) {
        if (operand instanceof Bindable variable && wanted != TermSort.UNKNOWN) {
            sorts.merge(variable.name(), wanted, (earlier, later) -> earlier == later ? earlier : TermSort.UNKNOWN);
        }
    }

    /** Returns the local for the variable of this name, which carries its declaration. */
    Code of(String name) {
        return declared.computeIfAbsent(name, this::declare);
    }

    private Code declare(String name) {
        TermSort sort = sorts.getOrDefault(name, TermSort.UNKNOWN);
        String factory = switch (sort) {
            case TRUTH -> "logical";
            case ARITHMETIC -> "numeric";
            case SET -> "set";
            case FUNCTION -> "function";
            case UNKNOWN, UNSTATED, STRING, BYTES -> "any";
        };
        String identifier = identifier(name);
        String declaration =
                "var " + identifier + " = " + imports.maths(factory) + "(" + StringLiterals.literal(name) + ");";
        return new Code(identifier, sort, Set.of(declaration), 2, 0);
    }

    /**
     * Returns an unused Java identifier that resembles the name. It starts in lower case, so it hides no class or
     * constant.
     */
    private String identifier(String name) {
        String letters =
                name.substring(0, Math.min(name.length(), LONGEST_IDENTIFIER)).replaceAll("\\W", "");
        String stem = letters.isEmpty() || !Character.isLetter(letters.charAt(0))
                ? "v" + letters
                : Character.toLowerCase(letters.charAt(0)) + letters.substring(1);
        String identifier = stem;
        for (int n = 2; !taken.add(identifier); n = Math.max(n + 1, taken.size() - RESERVED.size())) {
            identifier = stem + n;
        }
        return identifier;
    }
}
