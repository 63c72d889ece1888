package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.processor.internal.names.DictionaryNames;
import dev.phrasebook.processor.internal.names.SymbolNames;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Generates a dictionary's visitor interface, and a base class that sends every symbol to {@code otherwise}. */
final class VisitorEmitter {
    private final DictionaryNames dictionary;

    VisitorEmitter(DictionaryNames dictionary) {
        this.dictionary = dictionary;
    }

    TypeSpec visitor() {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(dictionary.visitor())
                .addJavadoc(
                        "One method for each symbol of {@link $T}.\n\n@param <R> the result of a visit\n",
                        dictionary.factories())
                .addModifiers(Modifier.PUBLIC)
                .addTypeVariable(ModelTypes.RESULT)
                .addMethod(dispatch())
                .addMethod(dispatchOrElse());
        for (SymbolNames symbol : dictionary.symbols()) {
            type.addMethod(visit(symbol)
                    .addJavadoc("Visits {@link $T}.\n", symbol.type())
                    .addModifiers(Modifier.ABSTRACT)
                    .build());
        }
        return type.build();
    }

    TypeSpec baseVisitor() {
        TypeSpec.Builder type = TypeSpec.classBuilder(dictionary.baseVisitor())
                .addJavadoc("A visitor for those who care about a few symbols.\n\n@param <R> the result of a visit\n")
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .addTypeVariable(ModelTypes.RESULT)
                .addSuperinterface(ModelTypes.ofResult(dictionary.visitor()))
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("For subclasses.\n")
                        .addModifiers(Modifier.PROTECTED)
                        .build())
                .addMethod(MethodSpec.methodBuilder("otherwise")
                        .addJavadoc("Visits each symbol whose method is not overridden.\n")
                        .addModifiers(Modifier.PROTECTED, Modifier.ABSTRACT)
                        .addParameter(ModelTypes.ANY, "node")
                        .returns(ModelTypes.RESULT)
                        .build());
        for (SymbolNames symbol : dictionary.symbols()) {
            type.addMethod(visit(symbol)
                    .addAnnotation(Override.class)
                    .addStatement("return otherwise(node)")
                    .build());
        }
        return type.build();
    }

    private MethodSpec dispatch() {
        return MethodSpec.methodBuilder("visit")
                .addJavadoc(Javadoc.ofVisit("dictionary"))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addTypeVariable(ModelTypes.RESULT)
                .addParameter(ModelTypes.ANY, "expr")
                .addParameter(ModelTypes.ofResult(dictionary.visitor()), "visitor")
                .returns(ModelTypes.ofResult(ClassName.get(Optional.class)))
                .beginControlFlow(
                        "if ($T.DICTIONARY.adopt(expr) instanceof $T node)",
                        dictionary.registration(),
                        dictionary.node())
                .addStatement("return $T.ofNullable(node.accept(visitor))", Optional.class)
                .endControlFlow()
                .addStatement("return $T.empty()", Optional.class)
                .build();
    }

    private MethodSpec dispatchOrElse() {
        return visitOrElse("dictionary", dictionary.visitor())
                .addStatement(
                        "return $T.DICTIONARY.adopt(expr) instanceof $T node$W? node.accept(visitor)$W: otherwise.apply(expr)",
                        dictionary.registration(),
                        dictionary.node())
                .build();
    }

    /**
     * Starts the overload of {@code visit} that takes a fallback function. Unlike the one that returns an
     * {@code Optional}, it tells a visitor's null result apart from an object that is not in the dictionary or group.
     */
    static MethodSpec.Builder visitOrElse(String owner, ClassName visitor) {
        return MethodSpec.methodBuilder("visit")
                .addJavadoc(
                        "Visits an object if it is one of this $L's, and else gives it to the function. A null result stays null.\n",
                        owner)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addTypeVariable(ModelTypes.RESULT)
                .addParameter(ModelTypes.ANY, "expr")
                .addParameter(ModelTypes.ofResult(visitor), "visitor")
                .addParameter(
                        ParameterizedTypeName.get(
                                ClassName.get(Function.class),
                                ModelTypes.ANY,
                                WildcardTypeName.subtypeOf(ModelTypes.RESULT)),
                        "otherwise")
                .returns(ModelTypes.RESULT);
    }

    private static MethodSpec.Builder visit(SymbolNames symbol) {
        return MethodSpec.methodBuilder(symbol.visitMethod())
                .addModifiers(Modifier.PUBLIC)
                .addParameter(symbol.type(), "node")
                .returns(ModelTypes.RESULT);
    }
}
