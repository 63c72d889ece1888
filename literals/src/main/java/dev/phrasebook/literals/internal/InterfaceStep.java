package dev.phrasebook.literals.internal;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.phrasebook.literals.Infix;
import dev.phrasebook.processor.internal.DictionarySearch;
import dev.phrasebook.processor.internal.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Implements one interface. After an error it goes on to find the next, and writes nothing. */
final class InterfaceStep {
    private final Workspace workspace;
    private final DictionarySearch search;
    private final TypeElement owner;
    private final Set<String> reported;
    private final Types types;
    private final String packageName;

    InterfaceStep(Workspace workspace, DictionarySearch search, TypeElement owner, Set<String> reported) {
        this.workspace = workspace;
        this.search = search;
        this.owner = owner;
        this.reported = reported;
        this.types = workspace.environment().getTypeUtils();
        this.packageName =
                workspace.elements().getPackageOf(owner).getQualifiedName().toString();
    }

    static String implementationOf(TypeElement owner) {
        return owner.getSimpleName() + "Impl";
    }

    /** Gives false, and does nothing, if a type is missing that another processor may yet write. */
    boolean generate() {
        List<ExecutableElement> methods = ElementFilter.methodsIn(
                        workspace.elements().getAllMembers(owner))
                .stream()
                .filter(method -> hasFormula(method)
                        ? isAbstract(method) || owner.equals(method.getEnclosingElement())
                        : needsBody(method))
                .toList();
        Messages onFirst = messages(
                methods.stream().filter(InterfaceStep::hasFormula).findFirst().orElseThrow());
        if (!canBeImplemented(onFirst)) {
            return true;
        }
        if (owner.getInterfaces().stream().anyMatch(InterfaceStep::isMissing)
                || methods.stream().anyMatch(InterfaceStep::hasMissingType)) {
            return false;
        }
        Map<List<String>, GeneratedSymbols> symbols = new HashMap<>();
        List<MethodSpec> bodies = new ArrayList<>();
        for (ExecutableElement method : methods) {
            Messages messages = messages(method);
            if (canHaveBody(method, methods, messages, onFirst)) {
                GeneratedSymbols known = symbols.computeIfAbsent(
                        List.of(method.getAnnotation(Infix.class).dictionaryPackages()),
                        named -> new GeneratedSymbols(search.from(packageName, named, messages::error)));
                new MethodStep(new JavaTypes(workspace.elements(), types), method, typeOf(method), known, messages)
                        .generate()
                        .ifPresent(bodies::add);
            }
        }
        if (bodies.size() == methods.size()) {
            workspace.writeSource(packageName, implementation(bodies), owner, onFirst::error);
        }
        return true;
    }

    private TypeSpec implementation(List<MethodSpec> bodies) {
        return TypeSpec.classBuilder(implementationOf(owner))
                .addJavadoc("Builds the formulas of {@link $T}.\n", ClassName.get(owner))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addTypeVariables(owner.getTypeParameters().stream()
                        .map(TypeVariableName::get)
                        .toList())
                .addSuperinterface(owner.asType())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Makes one. It holds no state.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .build())
                .addMethods(bodies)
                .build();
    }

    private boolean canBeImplemented(Messages messages) {
        if (owner.getKind() != ElementKind.INTERFACE) {
            messages.error("@Infix is for the methods of an interface, and " + owner.getSimpleName() + " is none");
        } else if (owner.getModifiers().contains(Modifier.SEALED)) {
            messages.error(implementationOf(owner) + " cannot implement a sealed interface; take the word sealed away");
        }
        for (Element type = owner; type instanceof TypeElement; type = type.getEnclosingElement()) {
            if (type.getModifiers().contains(Modifier.PRIVATE)) {
                messages.error(implementationOf(owner) + " cannot see " + type.getSimpleName()
                        + "; take the word private away");
            }
        }
        return !messages.failed();
    }

    private boolean canHaveBody(
            ExecutableElement method, List<ExecutableElement> all, Messages messages, Messages onFirst) {
        boolean twice = all.stream()
                .anyMatch(other -> !other.equals(method)
                        && other.getSimpleName().equals(method.getSimpleName())
                        && types.isSubsignature(typeOf(method), typeOf(other)));
        boolean inherited = !owner.equals(method.getEnclosingElement());
        if (inherited && (twice || !hasFormula(method))) {
            onFirst.error(owner.getSimpleName() + " inherits " + method
                    + " with no single formula; declare it again here, with @Infix");
            return false;
        }
        if (!hasFormula(method)) {
            messages.error(method.getSimpleName() + " has no formula; give it @Infix, or a default body");
        } else if (!isAbstract(method)) {
            messages.error(method.getSimpleName() + " has both a formula and a body; take one away");
        }
        return !messages.failed();
    }

    /** An interface may declare {@code toString} and its like, which every class has. */
    private boolean needsBody(ExecutableElement method) {
        return isAbstract(method)
                && ElementFilter.methodsIn(workspace
                                .elements()
                                .getTypeElement(Object.class.getName())
                                .getEnclosedElements())
                        .stream()
                        .noneMatch(given -> given.getModifiers().contains(Modifier.PUBLIC)
                                && given.toString().equals(method.toString()));
    }

    private ExecutableType typeOf(ExecutableElement method) {
        return (ExecutableType) types.asMemberOf((DeclaredType) owner.asType(), method);
    }

    private Messages messages(ExecutableElement method) {
        return new Messages(workspace.environment().getMessager(), method, reported);
    }

    private static boolean hasFormula(ExecutableElement method) {
        return method.getAnnotation(Infix.class) != null;
    }

    private static boolean isAbstract(ExecutableElement method) {
        return method.getModifiers().contains(Modifier.ABSTRACT);
    }

    /** The formula may be a constant of a class that is missing. */
    private static boolean hasMissingType(ExecutableElement method) {
        boolean unresolved = method.getAnnotationMirrors().stream()
                .filter(mirror -> mirror.getAnnotationType().toString().equals(Infix.class.getName()))
                .anyMatch(mirror -> mirror.getElementValues().isEmpty()
                        || mirror.getElementValues().values().stream()
                                .anyMatch(value -> "<error>".equals(value.getValue())));
        return unresolved
                || isMissing(method.getReturnType())
                || method.getParameters().stream().map(Element::asType).anyMatch(InterfaceStep::isMissing);
    }

    private static boolean isMissing(@Nullable TypeMirror type) {
        if (type instanceof WildcardType wildcard && type.getKind() == TypeKind.WILDCARD) {
            return isMissing(wildcard.getExtendsBound());
        }
        return type instanceof DeclaredType declared
                && (type.getKind() == TypeKind.ERROR
                        || declared.getTypeArguments().stream().anyMatch(InterfaceStep::isMissing));
    }
}
