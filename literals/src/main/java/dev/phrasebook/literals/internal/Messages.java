package dev.phrasebook.literals.internal;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Position;
import dev.phrasebook.literals.Infix;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/** Reports compiler messages on one method's {@code @Infix} annotation, and remembers whether any was an error. */
final class Messages {
    /** How many characters of a long line are shown on each side of the error. */
    private static final int AROUND = 50;

    /** Matches a symbol's base URL in a message. It is removed, because infix names a symbol without its base. */
    private static final Pattern BASE = Pattern.compile("<\\w+:[^<> ]*>");

    private final Messager messager;
    private final ExecutableElement method;
    private final Set<String> reported;
    private boolean failed;

    Messages(Messager messager, ExecutableElement method, Set<String> reported) {
        this.messager = messager;
        this.method = method;
        this.reported = reported;
    }

    boolean failed() {
        return failed;
    }

    void error(String text) {
        failed = true;
        print(Kind.ERROR, text);
    }

    /** Reports an error, followed by the line of the formula and a caret under the position. */
    void error(Position place, String text) {
        List<String> lines = method.getAnnotation(Infix.class).value().lines().toList();
        String line = place.line() >= 1 && place.line() <= lines.size() ? lines.get(place.line() - 1) : "";
        int at = Math.max(0, Math.min(place.column() - 1, line.length()));
        int from = Math.max(0, at - AROUND);
        String shown =
                line.substring(from, Math.min(line.length(), at + AROUND)).replaceAll("\\p{Cntrl}", " ");
        error((lines.size() > 1 ? "line " + place.line() + ", " : "") + "column " + place.column() + " of the formula: "
                + BASE.matcher(text).replaceAll("") + "\n| " + shown + "\n| " + " ".repeat(at - from) + "^");
    }

    /**
     * Reports doubtful text that an earlier release accepted silently. A warning would fail a build under
     * {@code -Werror}.
     */
    void note(String text) {
        print(Kind.NOTE, text);
    }

    void warning(String text) {
        print(Kind.WARNING, text);
    }

    private void print(Kind kind, String text) {
        TypeElement owner = (TypeElement) requireNonNull(method.getEnclosingElement());
        if (reported.add(
                owner.getQualifiedName() + "#" + owner.getEnclosedElements().indexOf(method) + " " + text)) {
            AnnotationMirror annotation = method.getAnnotationMirrors().stream()
                    .filter(mirror -> JavaTypes.isClass(mirror.getAnnotationType(), Infix.class))
                    .findFirst()
                    .orElse(null);
            messager.printMessage(kind, text, method, annotation);
        }
    }
}
