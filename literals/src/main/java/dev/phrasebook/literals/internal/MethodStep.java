package dev.phrasebook.literals.internal;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.phrasebook.internal.check.SortChecker;
import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.internal.javasource.JavaSorts;
import dev.phrasebook.literals.Infix;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Implements one method in phases: check the parameters, parse, resolve names, check sorts, generate. Each phase
 * reports all its errors, and the next runs only if there were none.
 */
record MethodStep(
        JavaTypes types,
        ExecutableElement method,
        ExecutableType type,
        GeneratedSymbols symbols,
        BoundVariablesClass boundVariables,
        Messages messages) {
    Optional<MethodSpec> generate() {
        if (!types.hasModel()) {
            messages.error("the formula's classes are not found; depend on phrasebook-model");
            return Optional.empty();
        }
        Map<String, Parameter> parameters = parameters();
        return messages.failed()
                ? Optional.empty()
                : ParsedFormula.of(method.getAnnotation(Infix.class).value(), parameters.keySet(), symbols, messages)
                        .flatMap(formula -> implement(formula, parameters));
    }

    private Map<String, Parameter> parameters() {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (int i = 0; i < method.getParameters().size(); i++) {
            String name = method.getParameters().get(i).getSimpleName().toString();
            TypeMirror declared = type.getParameterTypes().get(i);
            Parameter.of(name, declared, types)
                    .ifPresentOrElse(
                            parameter -> parameters.put(name, parameter),
                            () -> messages.error(
                                    "the parameter " + name + " is declared as " + JavaTypes.shown(declared)
                                            + "; use an expression, such as Expr<? extends Sort.Arithmetic>, or int, long, double, BigInteger or BigDecimal"));
        }
        return parameters;
    }

    private Optional<MethodSpec> implement(ParsedFormula formula, Map<String, Parameter> parameters) {
        NameResolution names = new NameResolution(formula, parameters, symbols, messages);
        if (messages.failed()) {
            return Optional.empty();
        }
        if (!isSuppressed(method)) {
            names.warnOfUnusedParameters();
        }
        SortChecker.Report sorts = formula.checkSorts(names::sortAt);
        sorts.mismatches().forEach(mismatch -> report(mismatch, names));
        String cast = castOfResult(formula, names, sorts.sort());
        if (messages.failed()) {
            return Optional.empty();
        }
        MethodBody body = new MethodBody(parameters.values(), names, symbols, boundVariables);
        MethodSpec.Builder override = MethodSpec.methodBuilder(
                        method.getSimpleName().toString())
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addTypeVariables(type.getTypeVariables().stream()
                        .map(TypeVariableName::get)
                        .toList())
                .returns(TypeName.get(type.getReturnType()));
        if (types.elements().isDeprecated(method)) {
            override.addAnnotation(Deprecated.class);
        }
        parameters
                .values()
                .forEach(parameter ->
                        override.addParameter(TypeName.get(parameter.declared()), body.identifierOf(parameter)));
        return Optional.of(
                override.addCode(body.returning(formula.expr(), cast)).build());
    }

    private void report(SortChecker.Mismatch mismatch, NameResolution names) {
        String remedy = names.parameterAt(mismatch.part())
                .map(parameter -> "; the parameter " + parameter.name() + " is declared as "
                        + JavaTypes.shown(parameter.declared()) + ", not as "
                        + (parameter.isVariable() ? "Variable" : "Expr") + "<? extends Sort."
                        + JavaSorts.typeName(mismatch.wanted()) + ">")
                .orElse("");
        messages.error(mismatch.diagnostic().position(), mismatch.diagnostic().message() + remedy);
    }

    /**
     * Returns the call to append so that the formula has the method's return type, such as {@code .asArithmetic()}.
     * Usually none is needed. Reports an error if no cast helps.
     */
    private String castOfResult(ParsedFormula formula, NameResolution names, TermSort given) {
        TypeMirror result = type.getReturnType();
        TermSort wanted = types.is(result, Expr.class) ? types.sortOf(result) : TermSort.UNSTATED;
        if ((wanted == TermSort.UNSTATED || given.fits(wanted))
                && types.canReturn(typeOf(formula.expr(), names), result)) {
            return "";
        }
        for (TermSort sort : JavaTypes.DEFINITE) {
            if (given.fits(sort) && types.canReturn(types.of(Expr.class, sort), result)) {
                return JavaSorts.cast(sort);
            }
        }
        boolean sortFits = JavaTypes.DEFINITE.contains(wanted) && given.fits(wanted);
        messages.error(
                formula.place(),
                (sortFits
                                ? "wrong class: the result is " + JavaTypes.shown(typeOf(formula.expr(), names))
                                : "wrong sort: the result is " + given.words())
                        + ", but the method returns "
                        + JavaTypes.shown(result) + "; let it return Expr<"
                        + (JavaTypes.DEFINITE.contains(given) ? "Sort." + JavaSorts.typeName(given) : "?")
                        + ">");
        return "";
    }

    /** Returns the static Java type of the code that will build the node. */
    private TypeMirror typeOf(Expr<?> node, NameResolution names) {
        if (node instanceof Variable<?>) {
            return names.parameterAt(node).orElseThrow().operand();
        }
        if (node instanceof Symbol<?> symbol) {
            GeneratedSymbols.Entry entry = symbols.of(symbol).orElseThrow();
            return switch (entry.signature().shape()) {
                case CONSTANT, KEY -> types.named(entry.type().canonicalName());
                case OPERATOR, BINDER, ERROR -> types.of(Symbol.class, TermSort.ofSymbol(entry.declaration()));
            };
        }
        return node.depth() == 0
                ? types.named(node.getClass().getName())
                : symbols.factoryFor(node)
                        .map(entry -> types.named(entry.type().canonicalName()))
                        .orElseGet(() -> types.of(Expr.class, TermSort.UNKNOWN));
    }

    /** Whether the element, or one around it, has {@code @SuppressWarnings("unused")}. */
    private static boolean isSuppressed(@Nullable Element element) {
        SuppressWarnings suppressed = element == null ? null : element.getAnnotation(SuppressWarnings.class);
        return element != null
                && ((suppressed != null && List.of(suppressed.value()).contains("unused"))
                        || isSuppressed(element.getEnclosingElement()));
    }
}
