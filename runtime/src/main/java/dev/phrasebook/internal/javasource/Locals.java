package dev.phrasebook.internal.javasource;

import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The local variables of one formula. Each gets the sort that its uses ask for, or fits anywhere if they disagree. */
final class Locals {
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
    private final Map<String, SortName> sorts = new HashMap<>();
    private final Map<String, Code> declared = new HashMap<>();
    private final Set<String> taken = new HashSet<>(RESERVED);

    Locals(Expr<?> formula, Imports imports) {
        this.imports = imports;
        formula.rewrite(this::noteUses);
    }

    private Expr<?> noteUses(Expr<?> node) {
        List<Expr<?>> arguments = FactoryRules.arguments(node);
        Declaration declaration = Builders.factoryFor(node);
        for (int i = 0; declaration != null && i < arguments.size(); i++) {
            noteUse(arguments.get(i), declaration.signature().argument(i, arguments.size()));
        }
        if (node instanceof Application<?> application) {
            noteUse(application.head(), SortName.FUNCTION);
        }
        return node;
    }

    private void noteUse(Expr<?> operand, SortName wanted) {
        if (operand instanceof Bindable variable && wanted != SortName.UNKNOWN) {
            sorts.merge(variable.name(), wanted, (earlier, later) -> earlier == later ? earlier : SortName.UNKNOWN);
        }
    }

    Code of(String name) {
        return declared.computeIfAbsent(name, this::declare);
    }

    private Code declare(String name) {
        SortName sort = sorts.getOrDefault(name, SortName.UNKNOWN);
        String factory = switch (sort) {
            case TRUTH -> "logical";
            case ARITHMETIC -> "numeric";
            case SET -> "set";
            case FUNCTION -> "function";
            case UNKNOWN -> "any";
        };
        String identifier = identifier(name);
        String declaration = "var " + identifier + " = " + imports.model("Variables") + "." + factory + "("
                + JavaText.literal(name) + ");";
        return new Code(identifier, sort, Set.of(declaration), 2, 0);
    }

    /** It starts in lower case, so it hides no class and no constant. */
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
