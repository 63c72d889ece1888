package dev.phrasebook.processor.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An OpenMath element in a signature or an example. */
record Term(String kind, String cd, String name, List<Term> children) {
    static Term of(Element element) {
        List<Term> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(of(child));
            }
        }
        return new Term(
                element.getLocalName(),
                element.getAttribute("cd").strip(),
                element.getAttribute("name").strip(),
                children);
    }

    /** Whether this applies the given symbol of the type system to at least one argument. */
    boolean applies(String constructor) {
        return kind.equals("OMA") && children.size() > 1 && children.get(0).is(constructor);
    }

    boolean is(String symbol) {
        return kind.equals("OMS") && name.equals(symbol);
    }

    List<Term> arguments() {
        return children.subList(1, children.size());
    }

    /** The first way in which this is no OpenMath object. */
    Optional<String> flaw() {
        String flaw = switch (kind) {
            case "OMS" -> cd.isEmpty() || name.isEmpty() ? "<OMS> needs cd and name" : "";
            case "OMV" -> name.isEmpty() ? "<OMV> needs a name" : "";
            case "OMOBJ" -> children.size() != 1 ? "<OMOBJ> needs exactly one object" : "";
            case "OMA", "OME" -> children.isEmpty() ? "<" + kind + "> is empty" : "";
            case "OMBIND" -> children.size() < 3 ? "<OMBIND> needs a binder, variables and a body" : "";
            case "OMATTR" -> children.size() != 2 ? "<OMATTR> needs <OMATP> and an object" : "";
            case "OMI", "OMF", "OMSTR", "OMB", "OMR", "OMBVAR", "OMATP", "OMFOREIGN" -> "";
            default -> "<" + kind + "> is not an OpenMath element";
        };
        if (!flaw.isEmpty()) {
            return Optional.of(flaw);
        }
        return kind.equals("OMFOREIGN")
                ? Optional.empty()
                : children.stream().flatMap(child -> child.flaw().stream()).findFirst();
    }

    /** This element and all below it. */
    Stream<Term> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Term::all));
    }
}
