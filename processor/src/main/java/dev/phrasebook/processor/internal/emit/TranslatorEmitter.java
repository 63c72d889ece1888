package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.names.SbmlSymbol;
import dev.phrasebook.processor.internal.names.VocabularyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Generates the translator of a vocabulary. Everything that does not depend on the symbols is in its superclass,
 * {@code Translator}.
 */
final class TranslatorEmitter {
    /** {@code Optional<Supplier<R>>}: the deferred call of a node's visit method, if it has one. */
    private static final TypeName VISIT = ParameterizedTypeName.get(
            ClassName.get(Optional.class), ModelTypes.ofResult(ClassName.get(Supplier.class)));

    private final VocabularyNames vocabulary;

    TranslatorEmitter(VocabularyNames vocabulary) {
        this.vocabulary = vocabulary;
    }

    TypeSpec emit() {
        TypeSpec.Builder type = TypeSpec.classBuilder(vocabulary.translator())
                .addJavadoc(Javadoc.prose("Translates formulas in the vocabulary " + vocabulary.name() + "."))
                .addJavadoc("\n@param <R> the result of a translation\n")
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .addTypeVariable(ModelTypes.RESULT)
                .superclass(ModelTypes.ofResult(ModelTypes.TRANSLATOR))
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("For subclasses.\n")
                        .addModifiers(Modifier.PROTECTED)
                        .addStatement(
                                "super($L)",
                                Stream.concat(
                                                Stream.of(vocabulary.name()),
                                                vocabulary.writtenOut().stream().map(Tree.Symbol::uri))
                                        .map(text -> CodeBlock.of("$S", text))
                                        .collect(CodeBlock.joining(",$W")))
                        .build());
        vocabulary
                .symbols()
                .values()
                .forEach(classes -> classes.forEach(symbol -> type.addMethod(visit(symbol, "node")
                        .addJavadoc("Translates {@link $T}.\n", symbol)
                        .build())));
        vocabulary
                .constructs()
                .forEach(construct -> type.addMethod(visit(construct, "construct")
                        .addJavadoc("Translates {@link $T}.\n", construct)
                        .addAnnotation(Override.class)
                        .build()));
        MethodSpec.Builder dispatch = finalOverride("declaredVisit")
                .addParameter(ModelTypes.ANY, "node")
                .returns(VISIT)
                .beginControlFlow("switch ($T.dictionaryOf(node))", ModelTypes.PARTS);
        List<MethodSpec> searches = new ArrayList<>();
        vocabulary.symbols().forEach((dictionary, classes) -> {
            MethodSpec search = search("in" + dictionary.factories().simpleName() + "_" + searches.size(), classes);
            searches.add(search);
            dispatch.addStatement(
                    "case $S: return $N($T.DICTIONARY.adopt(node))",
                    dictionary.name(),
                    search,
                    dictionary.registration());
        });
        if (vocabulary.sbmlSymbols().isEmpty()) {
            dispatch.addStatement("default: return $T.empty()", Optional.class);
        } else {
            MethodSpec search = addSbmlSymbols(type);
            searches.add(search);
            dispatch.addStatement("default: return $N(node)", search);
        }
        dispatch.endControlFlow();
        return type.addMethod(dispatch.build())
                .addMethod(declares())
                .addMethods(searches)
                .build();
    }

    /**
     * Adds a constant and a visit method for each SBML symbol. Returns the method that finds a node's visit among
     * those.
     */
    private MethodSpec addSbmlSymbols(TypeSpec.Builder type) {
        MethodSpec.Builder search = searchHead("inSbml");
        for (SbmlSymbol symbol : vocabulary.sbmlSymbols()) {
            Tree.Symbol id = symbol.id();
            TypeName node = ParameterizedTypeName.get(
                    symbol.arity() == 0 ? ModelTypes.SYMBOL : ModelTypes.APPLICATION,
                    WildcardTypeName.subtypeOf(Object.class));
            type.addField(FieldSpec.builder(
                                    ModelTypes.ANY,
                                    symbol.constant(),
                                    Modifier.PRIVATE,
                                    Modifier.STATIC,
                                    Modifier.FINAL)
                            .initializer(
                                    "$T.symbol($S, $S, $S)", ModelTypes.EXPRS, id.base(), id.dictionary(), id.name())
                            .build())
                    .addMethod(visit(symbol.visitMethod(), node, "node")
                            .addJavadoc("Translates SBML's {@code $L}.\n", symbol.name())
                            .build());
            search.beginControlFlow(
                            "if (node instanceof $T known && known$L.equals($N)$L)",
                            node,
                            symbol.arity() == 0 ? "" : ".head()",
                            symbol.constant(),
                            symbol.arity() > 0 ? " && known.arguments().size() == " + symbol.arity() : "")
                    .addStatement("return $T.of(() -> $N(known))", Optional.class, symbol.visitMethod())
                    .endControlFlow();
        }
        return search.addStatement("return $T.empty()", Optional.class).build();
    }

    private static MethodSpec.Builder searchHead(String name) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE)
                .addParameter(ModelTypes.ANY, "node")
                .returns(VISIT);
    }

    private static MethodSpec.Builder visit(ClassName type, String parameter) {
        return visit("visit" + type.simpleName(), type, parameter);
    }

    private static MethodSpec.Builder visit(String name, TypeName type, String parameter) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .addParameter(type, parameter)
                .returns(ModelTypes.RESULT);
    }

    /** Builds the method that finds a node's visit among the declared classes of one dictionary. */
    private static MethodSpec search(String name, Set<ClassName> classes) {
        MethodSpec.Builder method = searchHead(name);
        classes.forEach(symbol -> method.beginControlFlow("if (node instanceof $T known)", symbol)
                .addStatement("return $T.of(() -> visit$L(known))", Optional.class, symbol.simpleName())
                .endControlFlow());
        return method.addStatement("return $T.empty()", Optional.class).build();
    }

    private MethodSpec declares() {
        CodeBlock tests = vocabulary.constructs().stream()
                .map(construct -> CodeBlock.of("construct instanceof $T", construct))
                .collect(CodeBlock.joining("$W|| "));
        return finalOverride("declares")
                .addParameter(ModelTypes.CONSTRUCT, "construct")
                .returns(boolean.class)
                .addStatement("return $L", tests.isEmpty() ? "false" : tests)
                .build();
    }

    private static MethodSpec.Builder finalOverride(String name) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addAnnotation(ModelTypes.FOR_GENERATED_CODE)
                .addModifiers(Modifier.PROTECTED, Modifier.FINAL);
    }
}
