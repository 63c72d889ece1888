package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.processor.internal.names.DictionaryNames;
import dev.phrasebook.processor.internal.names.LibraryNames;
import dev.phrasebook.processor.internal.names.SymbolNames;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Generates the enum for a {@code @SymbolEnum}. Its constants hold only the names of their symbols, so that using the
 * enum loads no dictionary.
 */
final class SymbolEnumEmitter {
    private static final ClassName STRING = ClassName.get(String.class);
    private static final ClassName NULLABLE = ClassName.get("org.jspecify.annotations", "Nullable");
    private static final TypeName SYMBOL =
            ParameterizedTypeName.get(ModelTypes.SYMBOL, WildcardTypeName.subtypeOf(Object.class));

    private final LibraryNames library;
    private final ClassName self;

    SymbolEnumEmitter(LibraryNames library, ClassName self) {
        this.library = library;
        this.self = self;
    }

    TypeSpec emit() {
        TypeSpec.Builder type = TypeSpec.enumBuilder(self)
                .addJavadoc("Every symbol of {@link $T}, for tables that must be complete.\n", library.index())
                .addModifiers(Modifier.PUBLIC);
        for (DictionaryNames dictionary : library.dictionaries()) {
            for (SymbolNames symbol : dictionary.symbols()) {
                type.addEnumConstant(
                        dictionary.known().accessor().toUpperCase(Locale.ROOT) + "_" + symbol.constant(),
                        TypeSpec.anonymousClassBuilder(
                                        "$S, $S, $S",
                                        dictionary.cd().base(),
                                        dictionary.cd().name(),
                                        symbol.declared().name())
                                .build());
            }
        }
        addNames(type);
        addLookUp(type);
        addSymbol(type);
        return type.build();
    }

    private static void addNames(TypeSpec.Builder type) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        for (String field : new String[] {"base", "dictionary", "symbolName"}) {
            type.addField(STRING, field, Modifier.PRIVATE, Modifier.FINAL);
            constructor.addParameter(STRING, field).addStatement("this.$1N = $1N", field);
        }
        type.addMethod(constructor.build())
                .addMethod(method("symbolName", STRING, "The symbol's name in its dictionary.")
                        .addStatement("return symbolName")
                        .build());
    }

    private void addLookUp(TypeSpec.Builder type) {
        TypeName byName = ParameterizedTypeName.get(ClassName.get(Map.class), STRING, self);
        type.addField(FieldSpec.builder(
                                ParameterizedTypeName.get(ClassName.get(Map.class), STRING, byName),
                                "BY_DICTIONARY",
                                Modifier.PRIVATE,
                                Modifier.STATIC,
                                Modifier.FINAL)
                        .initializer("new $T<>()", HashMap.class)
                        .build())
                .addStaticBlock(CodeBlock.builder()
                        .beginControlFlow("for ($T each : values())", self)
                        .addStatement("BY_DICTIONARY.putIfAbsent(each.dictionary, new $T<>())", HashMap.class)
                        .addStatement("BY_DICTIONARY.get(each.dictionary).put(each.symbolName, each)")
                        .endControlFlow()
                        .build())
                .addMethod(method("of", self, "The constant for an object that is one of these symbols, or else null.")
                        .addAnnotation(NULLABLE)
                        .addModifiers(Modifier.STATIC)
                        .addParameter(ModelTypes.ANY, "expr")
                        .beginControlFlow("if (!(expr instanceof $T symbol))", SYMBOL)
                        .addStatement("return null")
                        .endControlFlow()
                        .addStatement("$T byName = BY_DICTIONARY.get(symbol.dictionary())", byName)
                        .addStatement("$T found = byName == null ? null : byName.get(symbol.name())", self)
                        .addStatement("return found != null && found.base.equals(symbol.base()) ? found : null")
                        .build());
    }

    /**
     * Adds the methods that load a symbol lazily. They need no lock: racing threads would store the same immutable
     * object.
     */
    private void addSymbol(TypeSpec.Builder type) {
        type.addField(SYMBOL, "symbol", Modifier.PRIVATE)
                .addField(ModelTypes.DICTIONARY, "loaded", Modifier.PRIVATE)
                .addMethod(method("symbol", SYMBOL, "The symbol. The first call loads its dictionary.")
                        .addStatement("$T known = symbol", SYMBOL)
                        .beginControlFlow("if (known == null)")
                        .addStatement("known = $T.constant(load(), symbolName)", ModelTypes.PARTS)
                        .addStatement("symbol = known")
                        .endControlFlow()
                        .addStatement("return known")
                        .build())
                .addMethod(method(
                                "adopt",
                                ModelTypes.ANY,
                                "An object that this symbol leads, in the class from this library.")
                        .addParameter(ModelTypes.ANY, "expr")
                        .addStatement("return load().adopt(expr)")
                        .build())
                .addMethod(MethodSpec.methodBuilder("load")
                        .addModifiers(Modifier.PRIVATE)
                        .returns(ModelTypes.DICTIONARY)
                        .addStatement("$T known = loaded", ModelTypes.DICTIONARY)
                        .beginControlFlow("if (known == null)")
                        .addStatement("known = new $T().load(dictionary)", library.index())
                        .addStatement("loaded = known")
                        .endControlFlow()
                        .addStatement("return known")
                        .build());
    }

    private static MethodSpec.Builder method(String name, TypeName result, String javadoc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
    }
}
