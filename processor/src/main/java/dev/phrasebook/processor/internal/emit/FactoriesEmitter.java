package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.Parameter;
import dev.phrasebook.processor.internal.declared.Shape;
import dev.phrasebook.processor.internal.declared.SortName;
import dev.phrasebook.processor.internal.names.DictionaryNames;
import dev.phrasebook.processor.internal.names.SymbolNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Generates a dictionary's class of constants and factory methods, such as {@code Arith1}. */
final class FactoriesEmitter {
    private final DictionaryNames dictionary;

    FactoriesEmitter(DictionaryNames dictionary) {
        this.dictionary = dictionary;
    }

    TypeSpec emit() {
        Cd cd = dictionary.cd();
        TypeSpec.Builder type = TypeSpec.classBuilder(dictionary.factories())
                .addJavadoc(Javadoc.prose(
                        "The constants and factories of the dictionary " + cd.name() + ". " + cd.description()))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        for (SymbolNames symbol : dictionary.symbols()) {
            type.addField(constant(symbol));
            type.addMethods(
                    switch (symbol.declared().shape()) {
                        case OPERATOR, ERROR -> operatorFactories(symbol);
                        case BINDER -> binderFactories(symbol);
                        case CONSTANT, KEY -> List.of();
                    });
        }
        return type.build();
    }

    private FieldSpec constant(SymbolNames symbol) {
        CdSymbol declared = symbol.declared();
        boolean hasOwnClass = declared.shape() == Shape.CONSTANT || declared.shape() == Shape.KEY;
        // The symbol on its own is known to be a function only if its role says so.
        SortName sort = declared.role().equals("application") ? SortName.FUNCTION : SortName.UNKNOWN;
        TypeName type =
                hasOwnClass ? symbol.type() : ParameterizedTypeName.get(ModelTypes.SYMBOL, ModelTypes.sort(sort));
        return FieldSpec.builder(type, symbol.constant(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(Javadoc.of(dictionary.cd(), declared))
                .initializer(
                        "$T.constant($T.DICTIONARY, $S)", ModelTypes.PARTS, dictionary.registration(), declared.name())
                .build();
    }

    /**
     * Returns a factory that takes any repeated parameter as a list, and a varargs one if that parameter is the last.
     */
    private List<MethodSpec> operatorFactories(SymbolNames symbol) {
        List<Parameter> parameters = symbol.declared().parameters();
        MethodSpec.Builder withList = factory(symbol).addJavadoc(Javadoc.tags(parameters, symbol.accessors()));
        CodeBlock.Builder parts = CodeBlock.builder().add("$T.of($N)", ModelTypes.PARTS, symbol.constant());
        for (int i = 0; i < parameters.size(); i++) {
            TypeName type = ModelTypes.exprOf(parameters.get(i).sort());
            boolean repeated = parameters.get(i).repeated();
            withList.addParameter(
                    repeated ? ModelTypes.listOf(WildcardTypeName.subtypeOf(type)) : type,
                    symbol.accessors().get(i));
            parts.add(repeated ? ".addAll($N)" : ".add($N)", symbol.accessors().get(i));
        }
        withList.addStatement("return new $T($L)", symbol.type(), parts.build());
        boolean endsRepeated =
                !parameters.isEmpty() && parameters.get(parameters.size() - 1).repeated();
        return endsRepeated ? List.of(withVarargs(symbol), withList.build()) : List.of(withList.build());
    }

    private MethodSpec withVarargs(SymbolNames symbol) {
        List<Parameter> parameters = symbol.declared().parameters();
        MethodSpec.Builder method = factory(symbol)
                .addJavadoc(Javadoc.tags(parameters, symbol.accessors()))
                .varargs();
        List<CodeBlock> arguments = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            TypeName type = ModelTypes.exprOf(parameter.sort());
            String name = symbol.accessors().get(i);
            method.addParameter(parameter.repeated() ? ArrayTypeName.of(type) : type, name);
            arguments.add(
                    parameter.repeated()
                            ? CodeBlock.of("$T.asList($N)", Arrays.class, name)
                            : CodeBlock.of("$N", name));
            if (parameter.repeated() && parameter.sort() != SortName.UNKNOWN) {
                ModelTypes.withSafeVarargs(method);
            }
        }
        return method.addStatement("return $N($L)", symbol.factory(), CodeBlock.join(arguments, ", "))
                .build();
    }

    /** Returns a factory that binds one variable, and one that binds a list of them. */
    private List<MethodSpec> binderFactories(SymbolNames symbol) {
        Parameter parameter = symbol.declared().parameters().get(0);
        TypeName body = ModelTypes.exprOf(parameter.sort());
        return List.of(
                factory(symbol)
                        .addJavadoc(Javadoc.tagsOfBinder("variable", parameter))
                        .addParameter(ModelTypes.BINDABLE, "variable")
                        .addParameter(body, "body")
                        .addStatement("return $N($T.of(variable), body)", symbol.factory(), List.class)
                        .build(),
                factory(symbol)
                        .addJavadoc(Javadoc.tagsOfBinder("variables", parameter))
                        .addParameter(ModelTypes.listOf(WildcardTypeName.subtypeOf(ModelTypes.BINDABLE)), "variables")
                        .addParameter(body, "body")
                        .addStatement(
                                "return new $T($T.of($N).bind(variables).add(body))",
                                symbol.type(),
                                ModelTypes.PARTS,
                                symbol.constant())
                        .build());
    }

    private MethodSpec.Builder factory(SymbolNames symbol) {
        return MethodSpec.methodBuilder(symbol.factory())
                .addJavadoc(Javadoc.of(dictionary.cd(), symbol.declared()))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(symbol.type());
    }
}
