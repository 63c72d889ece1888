package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.phrasebook.processor.internal.names.GroupNames;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * Generates the visitor interface for a group of dictionaries. For each dictionary the interface has a method that
 * returns that dictionary's visitor, and its static {@code visit} methods dispatch to the right one.
 */
final class GroupEmitter {
    private GroupEmitter() {}

    static TypeSpec emit(GroupNames group) {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(group.visitor())
                .addJavadoc(Javadoc.prose("One visitor for each dictionary of the group "
                        + group.group().name() + ". " + group.group().description()))
                .addJavadoc("\n@param <R> the result of a visit\n")
                .addModifiers(Modifier.PUBLIC)
                .addTypeVariable(ModelTypes.RESULT)
                .addMethod(dispatch(group))
                .addMethod(dispatchOrElse(group));
        for (KnownDictionary member : group.members()) {
            type.addMethod(MethodSpec.methodBuilder(member.accessor())
                    .addJavadoc("The visitor for {@link $T}.\n", member.factories())
                    .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                    .returns(ModelTypes.ofResult(member.visitor()))
                    .build());
        }
        return type.build();
    }

    /**
     * Builds the static {@code visit}. It switches on the dictionary's name, so that a dictionary's classes load only
     * when needed.
     */
    private static MethodSpec dispatch(GroupNames group) {
        CodeBlock.Builder cases = CodeBlock.builder();
        for (KnownDictionary member : group.members()) {
            cases.addStatement(
                    "case $S -> $T.visit(expr, visitor.$N())", member.name(), member.visitor(), member.accessor());
        }
        return MethodSpec.methodBuilder("visit")
                .addJavadoc(Javadoc.ofVisit("group"))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addTypeVariable(ModelTypes.RESULT)
                .addParameter(ModelTypes.ANY, "expr")
                .addParameter(ModelTypes.ofResult(group.visitor()), "visitor")
                .returns(ModelTypes.ofResult(ClassName.get(Optional.class)))
                .addCode("return switch ($T.dictionaryOf(expr)) {\n$>", ModelTypes.PARTS)
                .addCode(cases.build())
                .addStatement(
                        group.members().isEmpty()
                                ? "case \"\" -> $1T.empty();\ndefault -> $1T.empty()"
                                : "default -> $T.empty()",
                        Optional.class)
                .addCode("$<};\n")
                .build();
    }

    private static MethodSpec dispatchOrElse(GroupNames group) {
        MethodSpec.Builder method = VisitorEmitter.visitOrElse("group", group.visitor());
        if (!group.members().isEmpty()) {
            method.beginControlFlow("switch ($T.dictionaryOf(expr))", ModelTypes.PARTS);
            group.members()
                    .forEach(member -> method.addStatement(
                            "case $S: return $T.visit(expr, visitor.$N(), otherwise)",
                            member.name(),
                            member.visitor(),
                            member.accessor()));
            method.addStatement("default: break").endControlFlow();
        }
        return method.addStatement("return otherwise.apply(expr)").build();
    }
}
