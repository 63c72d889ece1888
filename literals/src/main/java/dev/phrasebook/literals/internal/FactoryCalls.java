package dev.phrasebook.literals.internal;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.phrasebook.internal.core.Numerals;
import dev.phrasebook.internal.javasource.FactoryRules;
import dev.phrasebook.literals.internal.NameResolution.OwnVariable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the statements that build a formula which has been checked. */
final class FactoryCalls {
    /** Parts at each multiple of this depth get a local variable, since javac's stack is small. */
    private static final int DEEPEST = 20;

    private final NameResolution names;
    private final GeneratedSymbols symbols;
    private final SortRules sorts;
    private final NameAllocator identifiers = new NameAllocator();
    private final CodeBlock.Builder statements = CodeBlock.builder();

    FactoryCalls(Collection<Parameter> parameters, NameResolution names, GeneratedSymbols symbols, SortRules sorts) {
        this.names = names;
        this.symbols = symbols;
        this.sorts = sorts;
        reservedNames(symbols).forEach(identifiers::newName);
        parameters.forEach(parameter -> identifiers.newName(parameter.name(), parameter));
    }

    /** The names that no variable or field may have where the statements stand. */
    static Set<String> reservedNames(GeneratedSymbols symbols) {
        return Stream.concat(symbols.javaNames(), Stream.of("Literals", "Variables", "Exprs", "List", "java", "_"))
                .collect(Collectors.toSet());
    }

    String identifierOf(Parameter parameter) {
        return identifiers.get(parameter);
    }

    /** The body of a method that returns the formula, with any cast after it. */
    CodeBlock returning(Expr<?> formula, String cast) {
        List<OwnVariable> declared = new ArrayList<>();
        names.ownVariables().entrySet().stream()
                .sorted(Comparator.comparing(own -> own.getKey().isBound()))
                .forEach(own -> declare(own.getKey(), own.getValue(), declared));
        CodeBlock value = build(formula, 0);
        return statements.addStatement("return $L$L", value, cast).build();
    }

    /** A bound variable gives way to those of the arguments. A number is then put after its name, which may make another's. */
    private void declare(OwnVariable variable, Set<Parameter> inScope, List<OwnVariable> declared) {
        String name = variable.name();
        Stream<OwnVariable> alike = declared.stream()
                .filter(other -> variable.isBound()
                        && !other.name().equals(name)
                        && stem(other.name()).equals(stem(name)));
        List<CodeBlock> avoided = Stream.concat(inScope.stream().map(identifiers::get), alike.map(identifiers::get))
                .map(other -> CodeBlock.of(", $N", other))
                .toList();
        statements.addStatement(
                "var $N = $T.$N($S$L)",
                identifiers.newName(name.replaceAll("\\W", "_") + (name.isEmpty() ? "v" : ""), variable),
                Variables.class,
                avoided.isEmpty() ? "any" : "fresh",
                name,
                CodeBlock.join(avoided, ""));
        declared.add(variable);
    }

    private static String stem(String name) {
        return name.replaceFirst("\\d+$", "");
    }

    private CodeBlock build(Expr<?> node, int level) {
        if (node.depth() == 0) {
            return leaf(node);
        }
        CodeBlock call = compound(node, level + 1);
        if (level == 0 || level % DEEPEST != 0) {
            return call;
        }
        String part = identifiers.newName("part" + node.size());
        statements.addStatement("var $N = $L", part, call);
        return CodeBlock.of("$N", part);
    }

    private CodeBlock leaf(Expr<?> node) {
        if (node instanceof IntegerValue integer) {
            BigInteger value = integer.value();
            return value.bitLength() < Long.SIZE
                    ? CodeBlock.of(
                            "$T.integer($L)", Literals.class, value + (value.bitLength() < Integer.SIZE ? "" : "L"))
                    : CodeBlock.of("$T.integer(new $T($S))", Literals.class, BigInteger.class, value);
        }
        if (node instanceof FloatValue real) {
            return CodeBlock.of("$T.real($L)", Literals.class, Numerals.shortest(real.value()));
        }
        if (node instanceof Symbol<?> symbol) {
            GeneratedSymbols.Entry entry = symbols.of(symbol).orElseThrow();
            return CodeBlock.of("$T.$N", entry.factories(), entry.names().constant());
        }
        return names.parameterAt(node)
                .map(parameter -> parameter.literal().isEmpty()
                        ? CodeBlock.of("$N", identifierOf(parameter))
                        : CodeBlock.of("$T.$N($N)", Literals.class, parameter.literal(), identifierOf(parameter)))
                .orElseGet(() -> CodeBlock.of("$N", identifiers.get(names.ownVariableAt((Variable<?>) node))));
    }

    private CodeBlock compound(Expr<?> node, int level) {
        GeneratedSymbols.Entry entry = symbols.factoryFor(node).orElse(null);
        List<Expr<?>> operands = entry == null ? node.children() : FactoryRules.arguments(node);
        List<CodeBlock> arguments = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            CodeBlock code = build(operands.get(i), level);
            SortName wanted =
                    entry == null ? SortName.UNKNOWN : entry.signature().argument(i, operands.size());
            arguments.add(
                    FactoryRules.fits(sorts.javaSort(operands.get(i)), wanted)
                            ? code
                            : CodeBlock.of("$L$L", code, FactoryRules.cast(wanted)));
        }
        if (entry == null) {
            return call(ClassName.get(Exprs.class), "apply", arguments);
        }
        if (node instanceof Binding<?> binding) {
            List<CodeBlock> variables = binding.variables().stream()
                    .map(variable -> leaf(variable.asExpr()))
                    .toList();
            arguments.add(0, variables.size() == 1 ? variables.get(0) : list(variables));
            return call(entry.factories(), entry.names().factory(), arguments);
        }
        return call(
                entry.factories(),
                entry.names().factory(),
                FactoryRules.grouped(entry.signature(), arguments, FactoryCalls::list));
    }

    private static CodeBlock list(List<CodeBlock> members) {
        return call(ClassName.get(List.class), "of", members);
    }

    private static CodeBlock call(ClassName owner, String method, List<CodeBlock> arguments) {
        return CodeBlock.of("$T.$N($L)", owner, method, CodeBlock.join(arguments, ",$W"));
    }
}
