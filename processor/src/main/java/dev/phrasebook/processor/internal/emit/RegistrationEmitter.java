package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.names.DictionaryNames;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.names.KnownSymbol;
import dev.phrasebook.processor.internal.names.LibraryNames;
import dev.phrasebook.processor.internal.names.SymbolNames;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Generates the classes through which readers find symbols at run time: a registration for each dictionary, and the
 * index of the package.
 */
final class RegistrationEmitter {
    /** Descriptions are cut to this length, because a class file holds no constant of more than 65,535 bytes. */
    private static final int LONGEST_DESCRIPTION = 10_000;

    private RegistrationEmitter() {}

    /** Builds the class that declares a dictionary's symbols and instantiates their classes. */
    static TypeSpec registration(DictionaryNames dictionary) {
        Cd cd = dictionary.cd();
        CodeBlock.Builder table =
                CodeBlock.builder().add("$T.builder($S, $S)$>$>", ModelTypes.DICTIONARY, cd.base(), cd.name());
        MethodSpec.Builder create = MethodSpec.methodBuilder("create")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameter(int.class, "index")
                .addParameter(ModelTypes.PARTS, "parts")
                .returns(ModelTypes.ANY)
                .beginControlFlow("switch (index)");
        int index = 0;
        for (SymbolNames symbol : dictionary.symbols()) {
            CdSymbol declared = symbol.declared();
            String description = declared.description();
            table.add(
                    "\n.declare($S, $S, $S,\n    $S,\n    $S, $S)",
                    declared.name(),
                    declared.role(),
                    declared.signature().text(),
                    description.substring(0, Math.min(description.length(), LONGEST_DESCRIPTION)),
                    symbol.constant(),
                    symbol.factory());
            create.addStatement("case $L: return new $T(parts)", index++, symbol.type());
        }
        List<String> definitions = dictionary.known().packedDefinitions();
        if (!definitions.isEmpty()) {
            table.add("\n.defineAll($L)", strings(definitions.stream()));
        }
        table.add("\n.build($S, new $T())$<$<", dictionary.factories().canonicalName(), dictionary.registration());
        create.addStatement("default: throw new $T(index)", IndexOutOfBoundsException.class)
                .endControlFlow();
        return TypeSpec.classBuilder(dictionary.registration())
                .addJavadoc("Tells readers about the symbols of {@link $T}.\n", dictionary.factories())
                .addAnnotation(ModelTypes.FOR_GENERATED_CODE)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(ModelTypes.PARTS.nestedClass("Assembler"))
                .addField(FieldSpec.builder(
                                ModelTypes.DICTIONARY, "DICTIONARY", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc("The declarations of the dictionary.\n")
                        .initializer(table.build())
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(create.build())
                .build();
    }

    /** Builds the service provider that lists a package's dictionaries and loads each on demand. */
    static TypeSpec index(LibraryNames library) {
        MethodSpec.Builder load = MethodSpec.methodBuilder("load")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameter(String.class, "name")
                .returns(ModelTypes.DICTIONARY)
                .beginControlFlow("switch (name)");
        library.dictionaries()
                .forEach(dictionary -> load.addStatement(
                        "case $S: return $T.DICTIONARY", dictionary.cd().name(), dictionary.registration()));
        load.addStatement("default: throw new $T(name)", NoSuchElementException.class)
                .endControlFlow();
        CodeBlock names = library.dictionaries().stream()
                .map(dictionary -> CodeBlock.of("$S", dictionary.cd().name()))
                .collect(CodeBlock.joining(",$W"));
        return TypeSpec.classBuilder(library.index())
                .addJavadoc("Lists this package's dictionaries, and loads each when it is first needed.\n")
                .addAnnotation(catalog(library))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(ModelTypes.PROVIDER)
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("For the service loader.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .build())
                .addMethod(MethodSpec.methodBuilder("names")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .returns(ModelTypes.listOf(ClassName.get(String.class)))
                        .addStatement("return $T.of($L)", List.class, names)
                        .build())
                .addMethod(load.build())
                .build();
    }

    /** Builds the annotation from which later compilations learn these dictionaries. {@code Catalogs} reads it. */
    private static AnnotationSpec catalog(LibraryNames library) {
        CodeBlock entries = library.dictionaries().stream()
                .map(DictionaryNames::known)
                .map(dictionary -> CodeBlock.of("$L", entry(dictionary)))
                .collect(CodeBlock.joining(",\n"));
        return AnnotationSpec.builder(ModelTypes.CATALOG)
                .addMember("value", "{\n$L\n}", entries)
                .build();
    }

    private static AnnotationSpec entry(KnownDictionary dictionary) {
        Function<Function<KnownSymbol, String>, CodeBlock> column =
                field -> strings(dictionary.symbols().stream().map(field));
        return AnnotationSpec.builder(ModelTypes.CATALOG.nestedClass("Entry"))
                .addMember("name", "$S", dictionary.name())
                .addMember("base", "$S", dictionary.base())
                .addMember("factories", "$S", dictionary.factories().canonicalName())
                .addMember("symbols", "{$L}", column.apply(KnownSymbol::name))
                .addMember(
                        "classes",
                        "{$L}",
                        strings(dictionary.classes().values().stream().map(ClassName::simpleName)))
                .addMember("roles", "{$L}", column.apply(KnownSymbol::role))
                .addMember("signatures", "{$L}", column.apply(KnownSymbol::signature))
                .addMember("constants", "{$L}", column.apply(KnownSymbol::constant))
                .addMember("methods", "{$L}", column.apply(KnownSymbol::factory))
                .addMember("definitions", "{$L}", strings(dictionary.packedDefinitions().stream()))
                .build();
    }

    private static CodeBlock strings(Stream<String> texts) {
        return texts.map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(",$W"));
    }
}
