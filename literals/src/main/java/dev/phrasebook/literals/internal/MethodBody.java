package dev.phrasebook.literals.internal;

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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the statements that build a formula which has been checked. */
final class MethodBody extends FactoryCalls {
    /** Stands around the number of a class in an expression's text, until JavaPoet writes its name. No Java text has it. */
    private static final String CLASS_MARK = "\0";

    private final NameResolution names;
    private final GeneratedSymbols symbols;
    private final NameAllocator identifiers = new NameAllocator();
    private final CodeBlock.Builder statements = CodeBlock.builder();
    private final List<String> classes = new ArrayList<>();

    MethodBody(Collection<Parameter> parameters, NameResolution names, GeneratedSymbols symbols) {
        this.names = names;
        this.symbols = symbols;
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
        CodeBlock value = withClassNames(formula.accept(this));
        return statements.addStatement("return $L$L", value, cast).build();
    }

    /** A deep part gets a local variable, since javac's stack is small. */
    @Override
    protected Code build(Expr<?> part) {
        Code code = part.accept(this);
        if (code.depth() < Code.DEEPEST) {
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
            return Code.of(identifiers.get(names.ownVariableAt(variable)), TermSort.UNKNOWN);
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
     * Declares a variable of the formula's own. A bound one is renamed if it would capture a variable of an argument: k becomes
     * k1. So it must also avoid the formula's other variables with that stem.
     */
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
}
