package dev.phrasebook.literals.internal;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.phrasebook.internal.javasource.FactoryRules;
import dev.phrasebook.literals.Infix;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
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

/** Implements one method. Each phase reports all that it finds, and the next runs only if that was nothing. */
record MethodStep(
        JavaTypes types, ExecutableElement method, ExecutableType type, GeneratedSymbols symbols, Messages messages) {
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
        SortRules sorts = new SortRules(formula, names, symbols, messages);
        sorts.check(formula.expr(), formula.place());
        String cast = castOfResult(formula, names, sorts);
        if (messages.failed()) {
            return Optional.empty();
        }
        FactoryCalls calls = new FactoryCalls(parameters.values(), names, symbols, sorts);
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
                        override.addParameter(TypeName.get(parameter.declared()), calls.identifierOf(parameter)));
        return Optional.of(
                override.addCode(calls.returning(formula.expr(), cast)).build());
    }

    /** What makes the formula fit the method's result, which is mostly nothing. */
    private String castOfResult(ParsedFormula formula, NameResolution names, SortRules sorts) {
        TypeMirror result = type.getReturnType();
        SortName given = sorts.sortOf(formula.expr());
        SortName wanted = types.is(result, Expr.class) ? types.sortOf(result) : null;
        if ((wanted == null || FactoryRules.fits(given, wanted))
                && types.canReturn(typeOf(formula.expr(), names), result)) {
            return "";
        }
        for (SortName sort : JavaTypes.DEFINITE) {
            if (FactoryRules.fits(given, sort) && types.canReturn(types.of(Expr.class, sort), result)) {
                return FactoryRules.cast(sort);
            }
        }
        boolean sortFits = wanted != null && wanted != SortName.UNKNOWN && FactoryRules.fits(given, wanted);
        messages.error(
                formula.place(),
                (sortFits
                                ? "wrong class: the result is " + JavaTypes.shown(typeOf(formula.expr(), names))
                                : "wrong sort: the result is " + SortRules.words(given))
                        + ", but the method returns "
                        + JavaTypes.shown(result) + "; let it return Expr<"
                        + (given == null || given == SortName.UNKNOWN ? "?" : "Sort." + FactoryRules.typeName(given))
                        + ">");
        return "";
    }

    private TypeMirror typeOf(Expr<?> node, NameResolution names) {
        if (node instanceof Variable<?>) {
            return names.parameterAt(node).orElseThrow().operand();
        }
        if (node instanceof Symbol<?> symbol) {
            GeneratedSymbols.Entry entry = symbols.of(symbol).orElseThrow();
            return switch (entry.signature().shape()) {
                case CONSTANT, KEY -> types.named(entry.type().canonicalName());
                case OPERATOR, BINDER, ERROR ->
                    types.of(Symbol.class, FactoryRules.sortOfConstant(entry.declaration()));
            };
        }
        return node.depth() == 0
                ? types.named(node.getClass().getName())
                : symbols.factoryFor(node)
                        .map(entry -> types.named(entry.type().canonicalName()))
                        .orElseGet(() -> types.of(Expr.class, SortName.UNKNOWN));
    }

    private static boolean isSuppressed(@Nullable Element element) {
        SuppressWarnings suppressed = element == null ? null : element.getAnnotation(SuppressWarnings.class);
        return element != null
                && ((suppressed != null && List.of(suppressed.value()).contains("unused"))
                        || isSuppressed(element.getEnclosingElement()));
    }
}
