package dev.phrasebook.literals.internal;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.internal.javasource.Code;
import dev.phrasebook.internal.javasource.FactoryCalls;
import dev.phrasebook.literals.internal.NameResolution.OwnVariable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates the Java statements that build a formula. The formula must have passed all checks. */
final class MethodBody extends FactoryCalls {
    /**
     * Encloses an index into {@link #classes} in the text of an expression. {@link #withClassNames} replaces it with a
     * JavaPoet type, so that the class is imported. The character cannot otherwise occur in generated text.
     */
    private static final String CLASS_MARK = "\0";

    /**
     * The limit on the total number of arguments in the declarations of variables. A method holds 65,535 bytes of code.
     * A node takes at most 18 bytes and such an argument 15, so this many fit beside 3,000 nodes.
     */
    private static final int MOST_ARGUMENTS = 500;

    private final NameResolution names;
    private final GeneratedSymbols symbols;
    private final BoundVariablesClass boundVariables;
    private final NameAllocator identifiers = new NameAllocator();
    private final CodeBlock.Builder statements = CodeBlock.builder();
    private final List<String> classes = new ArrayList<>();

    /** The Java expression for each variable that is not a parameter. */
    private final Map<OwnVariable, String> ownVariables = new HashMap<>();

    MethodBody(
            Collection<Parameter> parameters,
            NameResolution names,
            GeneratedSymbols symbols,
            BoundVariablesClass boundVariables) {
        this.boundVariables = boundVariables;
        this.names = names;
        this.symbols = symbols;
        reservedNames(symbols).forEach(identifiers::newName);
        parameters.forEach(parameter -> identifiers.newName(parameter.name(), parameter));
    }

    /**
     * Returns the names that no variable or field may have, because they would hide something that the statements use.
     */
    static Set<String> reservedNames(GeneratedSymbols symbols) {
        return Stream.concat(symbols.javaNames(), Stream.of("Literals", "Variables", "Exprs", "List", "java", "_"))
                .collect(Collectors.toSet());
    }

    String identifierOf(Parameter parameter) {
        return identifiers.get(parameter);
    }

    /** Returns the method body. {@code cast} is appended to the returned expression, and may be empty. */
    CodeBlock returning(Expr<?> formula, String cast) {
        declarations().ifPresentOrElse(each -> each.forEach(this::declare), this::declareTogether);
        CodeBlock value = withClassNames(formula.accept(this));
        return statements.addStatement("return $L$L", value, cast).build();
    }

    /**
     * Builds a subformula. A deeply nested one is moved to a local variable, so that javac's stack does not overflow.
     */
    @Override
    protected Code build(Expr<?> part) {
        Code code = part.accept(this);
        if (code.depth() < Code.MAX_DEPTH) {
            return code;
        }
        String local = identifiers.newName("part" + part.size());
        statements.addStatement("var $N = $L", local, withClassNames(code));
        return Code.of(local, code.sort());
    }

    @Override
    protected Optional<JavaSymbol> find(Symbol<?> symbol) {
        return symbols.of(symbol)
                .map(entry -> new JavaSymbol(
                        entry.declaration(),
                        entry.factories().canonicalName(),
                        entry.names().constant(),
                        entry.names().factory()));
    }

    @Override
    protected String type(String qualified) {
        if (!classes.contains(qualified)) {
            classes.add(qualified);
        }
        return CLASS_MARK + classes.indexOf(qualified) + CLASS_MARK;
    }

    @Override
    public Code visitVariable(Variable<?> variable) {
        Parameter parameter = names.parameterAt(variable).orElse(null);
        if (parameter == null) {
            return Code.of(requireNonNull(ownVariables.get(names.ownVariableAt(variable))), TermSort.UNKNOWN);
        }
        String identifier = identifierOf(parameter);
        return Code.of(
                parameter.literal().isEmpty()
                        ? identifier
                        : member(Literals.class.getName(), parameter.literal()) + "(" + identifier + ")",
                parameter.sort());
    }

    private CodeBlock withClassNames(Code code) {
        CodeBlock.Builder block = CodeBlock.builder();
        String[] pieces = code.text().split(CLASS_MARK, -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i % 2 == 0) {
                block.add("$L", pieces[i]);
            } else {
                String qualified = classes.get(Integer.parseInt(pieces[i]));
                int dot = qualified.lastIndexOf('.');
                block.add("$T", ClassName.get(qualified.substring(0, Math.max(0, dot)), qualified.substring(dot + 1)));
            }
        }
        return block.build();
    }

    /**
     * Returns the formula's own variables, free ones first, each with the parameters and variables that it must not
     * capture. A bound one is renamed if it would capture a variable of an argument: k becomes k1. So it must also
     * avoid the formula's other variables with that stem. Returns nothing if their declarations would be too long for a
     * method.
     */
    private Optional<Map<OwnVariable, List<Object>>> declarations() {
        Map<OwnVariable, List<Object>> declarations = new LinkedHashMap<>();
        Map<String, List<OwnVariable>> byStem = new HashMap<>();
        int arguments = 0;
        for (OwnVariable variable : names.ownVariables().keySet().stream()
                .sorted(Comparator.comparing(OwnVariable::isBound))
                .toList()) {
            List<OwnVariable> alike = byStem.computeIfAbsent(stem(variable.name()), stem -> new ArrayList<>());
            List<Object> avoided =
                    new ArrayList<>(requireNonNull(names.ownVariables().get(variable)));
            alike.stream()
                    .filter(other -> variable.isBound() && !other.name().equals(variable.name()))
                    .forEach(avoided::add);
            arguments += 1 + avoided.size();
            if (arguments > MOST_ARGUMENTS) {
                return Optional.empty();
            }
            alike.add(variable);
            declarations.put(variable, avoided);
        }
        return Optional.of(declarations);
    }

    /** Declares a local for one variable of the formula: {@code var k = Variables.fresh("k", a)}. */
    private void declare(OwnVariable variable, List<Object> avoided) {
        String name = variable.name();
        String local = identifiers.newName(name.replaceAll("\\W", "_") + (name.isEmpty() ? "v" : ""), variable);
        statements.addStatement(
                "var $N = $T.$N($S$L)",
                local,
                Variables.class,
                avoided.isEmpty() ? "any" : "fresh",
                name,
                avoided.stream()
                        .map(other -> CodeBlock.of(", $N", identifiers.get(other)))
                        .collect(CodeBlock.joining("")));
        ownVariables.put(variable, local);
    }

    /** Declares one object that names all bound variables, so that the code grows only with the formula's size. */
    private void declareTogether() {
        String local = identifiers.newName("bound");
        Set<String> avoided = new LinkedHashSet<>();
        names.ownVariables().forEach((variable, inScope) -> {
            String quoted = "(" + CodeBlock.of("$S", variable.name()) + ")";
            if (variable.isBound()) {
                ownVariables.put(variable, local + ".get" + quoted);
                inScope.forEach(parameter -> avoided.add(identifierOf(parameter)));
            } else {
                String free = member(Variables.class.getName(), "any") + quoted;
                ownVariables.put(variable, free);
                avoided.add(free);
            }
        });
        statements.addStatement(
                "var $N = new $T($L)",
                local,
                boundVariables.use(),
                withClassNames(Code.of(String.join(", ", avoided), TermSort.UNSTATED)));
    }

    /** Removes trailing digits: {@code k1} becomes {@code k}. */
    private static String stem(String name) {
        return name.replaceFirst("\\d+$", "");
    }
}
