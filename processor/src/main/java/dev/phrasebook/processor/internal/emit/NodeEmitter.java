package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.Parameter;
import dev.phrasebook.processor.internal.declared.Shape;
import dev.phrasebook.processor.internal.names.DictionaryNames;
import dev.phrasebook.processor.internal.names.SymbolNames;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Generates the class of each symbol, such as {@code Plus}, and the sealed interface that those classes implement. */
final class NodeEmitter {
    private final DictionaryNames dictionary;

    NodeEmitter(DictionaryNames dictionary) {
        this.dictionary = dictionary;
    }

    TypeSpec sharedInterface() {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(dictionary.node())
                .addJavadoc("An object made by a symbol of {@link $T}.\n", dictionary.factories())
                .addModifiers(Modifier.PUBLIC)
                .addMethod(accept().addJavadoc("Calls the visitor's method for this object's symbol.\n")
                        .addModifiers(Modifier.ABSTRACT)
                        .build());
        if (!dictionary.symbols().isEmpty()) {
            type.addModifiers(Modifier.SEALED);
            dictionary.symbols().forEach(symbol -> type.addPermittedSubclass(symbol.type()));
        }
        return type.build();
    }

    TypeSpec node(SymbolNames symbol) {
        CdSymbol declared = symbol.declared();
        TypeSpec.Builder type = TypeSpec.classBuilder(symbol.type())
                .addJavadoc(Javadoc.of(dictionary.cd(), declared))
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "$S", "serial")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(superclass(declared))
                .addSuperinterface(dictionary.node())
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(ModelTypes.PARTS, "parts")
                        .addStatement("super(parts)")
                        .build());
        if (declared.shape() != Shape.BINDER) {
            for (int i = 0; i < declared.parameters().size(); i++) {
                type.addMethod(accessor(symbol, i));
            }
        }
        return type.addMethod(accept().addAnnotation(Override.class)
                        .addStatement("return visitor.$N(this)", symbol.visitMethod())
                        .build())
                .build();
    }

    private static TypeName superclass(CdSymbol declared) {
        ClassName result = ModelTypes.sort(declared.result());
        return switch (declared.shape()) {
            case OPERATOR -> ParameterizedTypeName.get(ModelTypes.APPLICATION, result);
            case BINDER -> ParameterizedTypeName.get(ModelTypes.BINDING, result);
            case ERROR -> ModelTypes.ERROR;
            case CONSTANT, KEY -> ParameterizedTypeName.get(ModelTypes.SYMBOL, result);
        };
    }

    /**
     * Builds the getter of one parameter. After a repeated parameter, the index is negative and counts from the end.
     */
    private static MethodSpec accessor(SymbolNames symbol, int index) {
        List<Parameter> parameters = symbol.declared().parameters();
        Parameter parameter = parameters.get(index);
        int following = parameters.size() - index - 1;
        TypeName type = ModelTypes.exprOf(parameter.sort());
        MethodSpec.Builder method = MethodSpec.methodBuilder(symbol.accessors().get(index))
                .addJavadoc("The $L.\n", Javadoc.words(parameter))
                .addModifiers(Modifier.PUBLIC);
        if (parameter.repeated()) {
            return method.returns(ModelTypes.listOf(type))
                    .addStatement("return repeatedArguments($L, $L)", index, following)
                    .build();
        }
        boolean fromEnd = parameters.subList(0, index).stream().anyMatch(Parameter::repeated);
        return method.returns(type)
                .addStatement("return sortedArgument($L)", fromEnd ? -following - 1 : index)
                .build();
    }

    private MethodSpec.Builder accept() {
        return MethodSpec.methodBuilder("accept")
                .addModifiers(Modifier.PUBLIC)
                .addTypeVariable(ModelTypes.RESULT)
                .addParameter(ModelTypes.ofResult(dictionary.visitor()), "visitor")
                .returns(ModelTypes.RESULT);
    }
}
