package dev.phrasebook.processor.internal.read;

import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.Tree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts OpenMath XML to a {@link Tree}. It rejects anything that the model could not represent. */
final class TreeReader {
    private static final Pattern INTEGER = Pattern.compile("(-?)(?:([0-9]+)|x([0-9A-Fa-f]+))");
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?|INF)|NaN");

    private TreeReader() {}

    /** Reads an object. A symbol gets the nearest {@code cdbase} on or around it, or an empty base if there is none. */
    static Tree read(OpenMathElement root) throws InvalidFormulaException {
        Optional<String> malformed = root.flaw();
        if (malformed.isPresent()) {
            throw new InvalidFormulaException(malformed.get());
        }
        return object(root, "");
    }

    private static Tree object(OpenMathElement term, String inheritedBase) throws InvalidFormulaException {
        String base = baseOf(term, inheritedBase);
        List<OpenMathElement> children = term.children();
        return switch (term.kind()) {
            case "OMOBJ" -> object(children.get(0), base);
            case "OMS" -> new Tree.Symbol(base, term.cd(), term.name());
            case "OMV" -> new Tree.Variable(term.name());
            case "OMI" -> integer(withoutSpace(term));
            case "OMF" -> real(term);
            case "OMSTR" -> new Tree.Text(term.element().getTextContent());
            case "OMB" -> bytes(withoutSpace(term));
            case "OMA" -> new Tree.Compound(Tree.Kind.APPLICATION, objects(children, base));
            case "OME" -> error(objects(children, base));
            case "OMBIND" -> binding(children, base);
            case "OMATTR" -> attribution(children.get(0), object(children.get(1), base), base);
            case "OMR" ->
                throw new InvalidFormulaException("it has a reference; put the term itself in place of <OMR>");
            default -> throw new InvalidFormulaException("<" + term.kind() + "> stands where an object must");
        };
    }

    private static List<Tree> objects(List<OpenMathElement> terms, String base) throws InvalidFormulaException {
        List<Tree> objects = new ArrayList<>();
        for (OpenMathElement term : terms) {
            objects.add(object(term, base));
        }
        return objects;
    }

    private static Tree integer(String text) throws InvalidFormulaException {
        Matcher parts = INTEGER.matcher(text);
        if (!parts.matches()) {
            throw new InvalidFormulaException("'" + text + "' is not an integer");
        }
        return new Tree.WholeNumber(
                parts.group(2) != null ? new BigInteger(text) : new BigInteger(parts.group(1) + parts.group(3), 16));
    }

    private static Tree real(OpenMathElement term) throws InvalidFormulaException {
        String decimal = term.element().getAttribute("dec").strip();
        String hexadecimal = term.element().getAttribute("hex").strip();
        if (hexadecimal.isEmpty() && DECIMAL.matcher(decimal).matches()) {
            return new Tree.FloatNumber(
                    Double.doubleToLongBits(Double.parseDouble(decimal.replace("INF", "Infinity"))));
        }
        if (decimal.isEmpty() && hexadecimal.matches("[0-9A-Fa-f]{16}")) {
            return new Tree.FloatNumber(Long.parseUnsignedLong(hexadecimal, 16));
        }
        throw new InvalidFormulaException("<OMF> needs either a decimal in dec, or 16 hexadecimal digits in hex");
    }

    private static Tree bytes(String text) throws InvalidFormulaException {
        try {
            return new Tree.Bytes(
                    Base64.getEncoder().encodeToString(Base64.getDecoder().decode(text)));
        } catch (IllegalArgumentException notBase64) {
            throw new InvalidFormulaException("<OMB> needs base 64");
        }
    }

    private static Tree error(List<Tree> children) throws InvalidFormulaException {
        if (!(children.get(0) instanceof Tree.Symbol)) {
            throw new InvalidFormulaException("<OME> must start with a symbol");
        }
        return new Tree.Compound(Tree.Kind.ERROR, children);
    }

    private static Tree binding(List<OpenMathElement> children, String base) throws InvalidFormulaException {
        if (children.size() != 3 || !children.get(1).kind().equals("OMBVAR")) {
            throw new InvalidFormulaException("<OMBIND> needs a binder, then <OMBVAR>, then one body");
        }
        List<Tree> rest = objects(children.get(1).children(), base);
        if (!rest.stream().allMatch(variable -> variable.withoutAttributions() instanceof Tree.Variable)) {
            throw new InvalidFormulaException("<OMBVAR> may hold only variables");
        }
        rest.add(object(children.get(2), base));
        return Tree.compound(Tree.Kind.BINDING, object(children.get(0), base), rest);
    }

    /**
     * Reads an attribution. Pairs whose value is foreign markup are dropped, since they cannot change the formula's
     * meaning.
     */
    private static Tree attribution(OpenMathElement attributes, Tree target, String base)
            throws InvalidFormulaException {
        List<OpenMathElement> pairs = attributes.children();
        if (!attributes.kind().equals("OMATP") || pairs.size() % 2 != 0) {
            throw new InvalidFormulaException(
                    "<OMATTR> must start with <OMATP>, which holds pairs of a symbol and a value");
        }
        List<Tree> children = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i += 2) {
            if (!pairs.get(i).kind().equals("OMS")) {
                throw new InvalidFormulaException("the key of an attribute must be a symbol");
            }
            if (!pairs.get(i + 1).kind().equals("OMFOREIGN")) {
                children.addAll(objects(pairs.subList(i, i + 2), baseOf(attributes, base)));
            }
        }
        children.add(target);
        return children.size() == 1 ? target : new Tree.Compound(Tree.Kind.ATTRIBUTION, children);
    }

    private static String baseOf(OpenMathElement term, String inherited) {
        return term.element().hasAttribute("cdbase")
                ? term.element().getAttribute("cdbase").strip()
                : inherited;
    }

    private static String withoutSpace(OpenMathElement term) {
        return term.element().getTextContent().replaceAll("\\s", "");
    }
}
