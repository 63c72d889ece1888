package dev.phrasebook.processor.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Wraps a DOM element of OpenMath XML in a signature or an example. No method recurses, since an example may be deeply
 * nested.
 */
record OpenMathElement(Element element) {
    /** The element's name, such as {@code OMA}. */
    String kind() {
        return element.getLocalName();
    }

    String cd() {
        return element.getAttribute("cd").strip();
    }

    String name() {
        return element.getAttribute("name").strip();
    }

    List<OpenMathElement> children() {
        List<OpenMathElement> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new OpenMathElement(child));
            }
        }
        return children;
    }

    /** Whether this applies the named type constructor, such as {@code mapsto}, to at least one argument. */
    boolean applies(String constructor) {
        return kind().equals("OMA")
                && children().size() > 1
                && children().get(0).is(constructor);
    }

    /** Whether this is a symbol with the given name, in any dictionary. */
    boolean is(String symbol) {
        return kind().equals("OMS") && name().equals(symbol);
    }

    List<OpenMathElement> arguments() {
        List<OpenMathElement> children = children();
        return children.subList(1, children.size());
    }

    /** Describes the first structural error in this element or below it, if there is one. */
    Optional<String> flaw() {
        return all().map(OpenMathElement::ownFlaw)
                .filter(flaw -> !flaw.isEmpty())
                .findFirst();
    }

    private String ownFlaw() {
        String kind = kind();
        List<OpenMathElement> children = children();
        return switch (kind) {
            case "OMS" -> cd().isEmpty() || name().isEmpty() ? "<OMS> needs cd and name" : "";
            case "OMV" -> name().isEmpty() ? "<OMV> needs a name" : "";
            case "OMOBJ" -> children.size() != 1 ? "<OMOBJ> needs exactly one object" : "";
            case "OMA", "OME" -> children.isEmpty() ? "<" + kind + "> is empty" : "";
            case "OMBIND" -> children.size() < 3 ? "<OMBIND> needs a binder, variables and a body" : "";
            case "OMATTR" -> children.size() != 2 ? "<OMATTR> needs <OMATP> and an object" : "";
            case "OMI", "OMF", "OMSTR", "OMB", "OMR", "OMBVAR", "OMATP", "OMFOREIGN" -> "";
            default -> "<" + kind + "> is not an OpenMath element";
        };
    }

    /** Returns this element and its descendants in document order, without the content of {@code <OMFOREIGN>}. */
    Stream<OpenMathElement> all() {
        Stream.Builder<OpenMathElement> all = Stream.builder();
        Deque<OpenMathElement> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            OpenMathElement next = pending.pop();
            all.add(next);
            List<OpenMathElement> children = next.kind().equals("OMFOREIGN") ? List.of() : next.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(children.get(i));
            }
        }
        return all.build();
    }

    /** Whether any element is more than this many levels below this one. Foreign content counts. */
    boolean isDeeperThan(int levels) {
        List<OpenMathElement> level = List.of(this);
        for (int depth = 0; depth <= levels && !level.isEmpty(); depth++) {
            level = level.stream().flatMap(term -> term.children().stream()).toList();
        }
        return !level.isEmpty();
    }
}
