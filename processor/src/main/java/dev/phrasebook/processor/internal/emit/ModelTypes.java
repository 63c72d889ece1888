package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.processor.internal.declared.SortName;
import java.util.List;

/** The names of the model's types. The processor cannot refer to their classes, because the model is built with it. */
final class ModelTypes {
    static final ClassName EXPR = model("Expr");
    static final ClassName EXPRS = model("Exprs");
    static final ClassName SORT = model("Sort");
    static final ClassName SYMBOL = model("Symbol");
    static final ClassName APPLICATION = model("Application");
    static final ClassName BINDING = model("Binding");
    static final ClassName BINDABLE = model("Bindable");
    static final ClassName ERROR = model("ErrorObject");
    static final ClassName DICTIONARY = model("ContentDictionary");
    static final ClassName PARTS = model("Parts");
    static final ClassName PROVIDER = model("DictionaryProvider");
    static final ClassName CATALOG = model("Catalog");
    static final ClassName CONSTRUCT = ClassName.get("dev.phrasebook.math", "Construct");
    static final ClassName TRANSLATOR = ClassName.get("dev.phrasebook.math", "Translator");
    static final ClassName FOR_GENERATED_CODE = model("ForGeneratedCode");
    /** {@code Expr<?>}. */
    static final TypeName ANY = ParameterizedTypeName.get(EXPR, WildcardTypeName.subtypeOf(Object.class));

    static final TypeVariableName RESULT = TypeVariableName.get("R");

    private ModelTypes() {}

    static ClassName sort(SortName sort) {
        return SORT.nestedClass(sort.name().charAt(0) + sort.text().substring(1));
    }

    /** Returns the type of a parameter or accessor of this sort, such as {@code Expr<? extends Sort.Truth>}. */
    static TypeName exprOf(SortName sort) {
        return sort == SortName.UNKNOWN ? ANY : ParameterizedTypeName.get(EXPR, WildcardTypeName.subtypeOf(sort(sort)));
    }

    static TypeName listOf(TypeName member) {
        return ParameterizedTypeName.get(ClassName.get(List.class), member);
    }

    /** Returns the class with the type argument {@code R}, as in {@code Arith1Visitor<R>}. */
    static TypeName ofResult(ClassName generic) {
        return ParameterizedTypeName.get(generic, RESULT);
    }

    /** Adds {@code @SafeVarargs}, for a method whose varargs have a generic type and are only read. */
    static MethodSpec.Builder withSafeVarargs(MethodSpec.Builder method) {
        return method.addAnnotation(SafeVarargs.class)
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "$S", "varargs")
                        .build());
    }

    private static ClassName model(String name) {
        return ClassName.get("dev.phrasebook.model", name);
    }
}
