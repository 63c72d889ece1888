package dev.phrasebook.literals.internal;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * Generates the implementation of one interface. After an error it keeps checking the other methods, but writes no
 * class.
 */
final class InterfaceStep {
    private final Workspace workspace;
    private final DictionarySearch search;
    private final TypeElement owner;
    private final Set<String> reported;
    private final Types types;
    private final String packageName;
    private final BoundVariablesClass boundVariables;

    InterfaceStep(Workspace workspace, DictionarySearch search, TypeElement owner, Set<String> reported) {
        this.workspace = workspace;
        this.search = search;
        this.owner = owner;
        this.reported = reported;
        this.types = workspace.environment().getTypeUtils();
        this.packageName =
                workspace.elements().getPackageOf(owner).getQualifiedName().toString();
        this.boundVariables = new BoundVariablesClass(ClassName.get(packageName, implementationOf(owner)));
    }

    static String implementationOf(TypeElement owner) {
        return owner.getSimpleName() + "Impl";
    }

    /**
     * Generates the class or reports errors, and returns true. Returns false, to be tried again in a later round, if a
     * type is missing that another processor may still generate.
     */
    boolean generate() {
        List<ExecutableElement> methods = allMethods().stream()
                .filter(method -> hasFormula(method)
                        ? isAbstract(method) || owner.equals(method.getEnclosingElement())
                        : needsBody(method))
                .toList();
        Messages onFirst = messages(
                methods.stream().filter(InterfaceStep::hasFormula).findFirst().orElseThrow());
        ReferencedTypes named = new ReferencedTypes(owner, methods);
        if (!canBeImplemented(named, onFirst)) {
            return true;
        }
        if (named.areIncomplete()) {
            return false;
        }
        Map<List<String>, GeneratedSymbols> symbols = new HashMap<>();
        List<MethodSpec> bodies = new ArrayList<>();
        for (ExecutableElement method : methods) {
            Messages messages = messages(method);
            if (canHaveBody(method, methods, messages, onFirst)) {
                GeneratedSymbols known = symbols.computeIfAbsent(
                        List.of(method.getAnnotation(Infix.class).dictionaryPackages()),
                        packages -> symbols(packages, messages));
                new MethodStep(
                                new JavaTypes(workspace.elements(), types),
                                method,
                                typeOf(method),
                                known,
                                boundVariables,
                                messages)
                        .generate()
                        .ifPresent(bodies::add);
            }
        }
        if (bodies.size() == methods.size()) {
            workspace.writeSource(
                    packageName,
                    implementation(bodies),
                    owner,
                    text -> onFirst.error(text + ", and give no two interfaces in a package one name"));
        }
        return true;
    }

    /**
     * Finds the symbols that formulas can use, and reports constants of the interface that would hide their classes.
     */
    private GeneratedSymbols symbols(List<String> packages, Messages messages) {
        GeneratedSymbols symbols = new GeneratedSymbols(search.from(packageName, packages, messages::error));
        Set<String> reserved = MethodBody.reservedNames(symbols);
        ElementFilter.fieldsIn(workspace.elements().getAllMembers(owner)).stream()
                .filter(field -> reserved.contains(field.getSimpleName().toString()))
                .forEach(field -> messages.error("the constant " + field.getSimpleName()
                        + " would hide a class or package that " + implementationOf(owner) + " needs; rename it"));
        return symbols;
    }

    /** Builds the class. It suppresses warnings that javac has already given for the interface's own declarations. */
    private TypeSpec implementation(List<MethodSpec> bodies) {
        TypeSpec.Builder implementation = TypeSpec.classBuilder(implementationOf(owner))
                .addJavadoc("Builds the formulas of {@link $T}.\n", ClassName.get(owner))
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "{$S, $S, $S, $S}", "deprecation", "rawtypes", "removal", "serial")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addTypeVariables(owner.getTypeParameters().stream()
                        .map(TypeVariableName::get)
                        .toList())
                .addSuperinterface(owner.asType())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Makes one. It holds no state.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .build())
                .addMethods(bodies);
        boundVariables.addIfUsed(implementation);
        return implementation.build();
    }

    private boolean canBeImplemented(ReferencedTypes named, Messages messages) {
        if (owner.getKind() != ElementKind.INTERFACE) {
            messages.error("@Infix is for the methods of an interface, and " + owner.getSimpleName() + " is none");
        } else if (owner.getModifiers().contains(Modifier.SEALED)) {
            messages.error(implementationOf(owner) + " cannot implement a sealed interface; take the word sealed away");
        }
        named.firstPrivateType()
                .ifPresent(type -> messages.error(implementationOf(owner) + " cannot see " + type.getSimpleName()
                        + "; take the word private away"));
        return !messages.failed();
    }

    /**
     * Whether a body can be generated for the method. If not, reports why. An error about an inherited method goes to
     * {@code onFirst}, the messages of the interface's first formula.
     */
    private boolean canHaveBody(
            ExecutableElement method, List<ExecutableElement> all, Messages messages, Messages onFirst) {
        boolean twice = all.stream()
                .anyMatch(other -> !other.equals(method)
                        && other.getSimpleName().equals(method.getSimpleName())
                        && types.isSubsignature(typeOf(method), typeOf(other)));
        boolean inherited = !owner.equals(method.getEnclosingElement());
        if (inherited && (twice || !hasFormula(method))) {
            onFirst.error(owner.getSimpleName() + " inherits " + JavaTypes.shown(method)
                    + " with no single formula; declare it again here, with @Infix");
            return false;
        }
        if (!hasFormula(method)) {
            messages.error(method.getSimpleName() + " has no formula; give it @Infix, or a default body");
        } else if (!isAbstract(method)) {
            messages.error(method.getSimpleName() + " has both a formula and a body; take one away");
        } else if (matchingMethodOfObject(method)
                .filter(given -> !given.getSimpleName().contentEquals("clone"))
                .isPresent()) {
            messages.error("every object has a method " + JavaTypes.shown(method) + "; rename this one");
        }
        return !messages.failed();
    }

    /** Whether the method is abstract, and is not a public method of {@code Object} such as {@code toString}. */
    private boolean needsBody(ExecutableElement method) {
        return isAbstract(method)
                && matchingMethodOfObject(method)
                        .filter(given -> given.getModifiers().contains(Modifier.PUBLIC))
                        .isEmpty();
    }

    private Optional<ExecutableElement> matchingMethodOfObject(ExecutableElement method) {
        return ElementFilter.methodsIn(workspace
                        .elements()
                        .getTypeElement(Object.class.getName())
                        .getEnclosedElements())
                .stream()
                .filter(given -> given.getSimpleName().contentEquals(method.getSimpleName())
                        && types.isSubsignature(typeOf(method), (ExecutableType) given.asType()))
                .findFirst();
    }

    /**
     * Returns the interface's own methods, then the inherited ones that are not overridden. It avoids
     * {@code getAllMembers}, which under Eclipse's compiler loses the parameter names of a generic interface's methods.
     */
    private List<ExecutableElement> allMethods() {
        List<ExecutableElement> declared = withSuperinterfaces(owner)
                .distinct()
                .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
                .toList();
        return declared.stream()
                .filter(method -> declared.stream().noneMatch(other -> overrides(other, method)))
                .toList();
    }

    private Stream<TypeElement> withSuperinterfaces(TypeElement type) {
        return Stream.concat(
                Stream.of(type),
                type.getInterfaces().stream()
                        .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                        .flatMap(parent -> withSuperinterfaces((TypeElement) ((DeclaredType) parent).asElement())));
    }

    private boolean overrides(ExecutableElement method, ExecutableElement inherited) {
        return workspace.elements().overrides(method, inherited, (TypeElement)
                requireNonNull(method.getEnclosingElement()));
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
}
