package dev.phrasebook.internal.mathml.repair;

import static dev.phrasebook.internal.mathml.repair.MathmlRepairs.apply;
import static dev.phrasebook.internal.mathml.repair.MathmlRepairs.make;

import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.ConstantNames;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.xml.Element;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Repairs the MathML that Maxima's ctmathml package prints. */
final class MaximaRepairs {
    /** Maxima's names for inverse functions, such as {@code asin} for {@code arcsin}. */
    private static final Pattern SHORT_INVERSE = Pattern.compile("a(sin|cos|tan|sec|csc|cot)h?");

    /** Maps the functions that Maxima prints as {@code <fn>name</fn>} to the elements that MathML has for them. */
    private static final Map<String, String> FUNCTIONS = Map.of(
            "floor",
            "floor",
            "ceiling",
            "ceiling",
            "realpart",
            "real",
            "imagpart",
            "imaginary",
            "carg",
            "arg",
            "equal",
            "eq",
            "notequal",
            "neq",
            "mncexpt",
            "power",
            "determinant",
            "determinant",
            "transpose",
            "transpose");

    private MaximaRepairs() {}

    static void repair(Element element, MathmlRepairs repairs) {
        String text = WhiteSpace.collapse(element.text());
        if (element.is("apply") && !element.children().isEmpty()) {
            application(element, repairs);
        } else if (isBareFunction(element)) {
            repairs.replace(element, make(element, "ci").setText(text), "read the name in <fn> as an identifier");
        } else if (element.is("cn")
                && element.attribute("type") == null
                && element.children().isEmpty()
                && ConstantNames.symbolFor(text) != null
                // NaN needs no repair: it is read as a float.
                && !text.equals("NaN")) {
            repairs.note(element, "read " + text + " as a constant");
            element.addAttribute("type", "constant");
        } else if (element.is("ci")
                && element.children().size() == 1
                && element.child(0).is("msub")) {
            subscripted(element, element.child(0), repairs);
        }
    }

    /**
     * Replaces the identifiers {@code true}, {@code false}, {@code NaN} and {@code minf} with the constants that Maxima
     * means by them.
     */
    static void repairConstant(Element element, MathmlRepairs repairs) {
        if (element.is("ci")
                && element.attributes().isEmpty()
                && element.children().isEmpty()) {
            String text = WhiteSpace.collapse(element.text());
            if (text.equals("true") || text.equals("false")) {
                repairs.replace(element, make(element, text), "read the identifier " + text + " as a truth value");
            } else if (text.equals("NaN")) {
                repairs.replace(element, make(element, "notanumber"), "read the identifier NaN as a constant");
            } else if (text.equals("minf")) {
                repairs.replace(
                        element, apply(element, "minus", make(element, "infinity")), "read minf as minus infinity");
            }
        }
    }

    private static void application(Element apply, MathmlRepairs repairs) {
        Element head = apply.child(0);
        List<Element> rest =
                List.copyOf(apply.elementsOnly().subList(1, apply.children().size()));
        if (isBareFunction(head)) {
            function(apply, WhiteSpace.collapse(head.text()), rest, repairs);
        } else if (SHORT_INVERSE.matcher(head.name()).matches()) {
            if (head.is("asec")) {
                repairs.note(head, "Maxima also prints asech as <asec>; check which was meant");
            }
            repairs.rename(head, "arc" + head.name().substring(1));
        }
        if (head.is("limit") && has(rest, "lowlimit") && has(rest, "condition") && !has(rest, "uplimit")) {
            throw apply.fault(
                    "this <limit> has both <lowlimit> and <condition>, as Maxima prints for either side; say which with <tendsto type=\"above\"/> or \"below\"");
        }
        if (head.is("diff")) {
            derivative(apply, rest, repairs);
        }
    }

    /**
     * Moves each {@code <bvar>} before the operand, and turns a {@code <diff>} by several variables into
     * {@code <partialdiff>}.
     */
    private static void derivative(Element apply, List<Element> rest, MathmlRepairs repairs) {
        List<Element> variables =
                rest.stream().filter(child -> child.is("bvar")).toList();
        if (rest.stream()
                .dropWhile(child -> ElementNames.isQualifier(child.name()))
                .anyMatch(child -> child.is("bvar"))) {
            repairs.note(apply, "moved <bvar> before the operand");
            apply.setChildren(Stream.of(
                            List.of(apply.child(0)),
                            variables,
                            rest.stream().filter(child -> !child.is("bvar")).toList())
                    .flatMap(List::stream)
                    .toList());
        }
        if (variables.size() > 1
                && rest.stream()
                        .allMatch(child ->
                                child.is("bvar") || child.is("degree") || !ElementNames.isQualifier(child.name()))) {
            repairs.rename(apply.child(0), "partialdiff");
        }
    }

    /** Replaces a call of a Maxima function with the equivalent MathML. Leaves a call that it does not recognize. */
    private static void function(Element apply, String name, List<Element> operands, MathmlRepairs repairs) {
        Element repaired = switch (name) {
            case "lambda" ->
                operands.size() == 2 && operands.get(0).is("list")
                        ? MathmlRepairs.lambda(apply, operands.get(0).elementsOnly(), operands.get(1))
                        : null;
            case "mqapply" -> operands.isEmpty() ? null : make(apply, "apply", operands);
            case "mcond" -> operands.size() % 2 == 0 ? cases(apply, operands) : null;
            case "bigfloat" ->
                operands.size() == 2
                        ? bigfloat(
                                apply,
                                operands.get(0).text().strip(),
                                operands.get(1).text().strip())
                        : null;
            default -> FUNCTIONS.containsKey(name) ? apply(apply, make(apply, FUNCTIONS.get(name)), operands) : null;
        };
        if (repaired != null) {
            repairs.replace(apply, repaired, "read Maxima's " + name + " as the MathML for it");
        }
    }

    /**
     * Rewrites a subscripted identifier to a {@code <selector>} if the subscript uses a bound variable. Maxima prints
     * a[i] as one identifier, which in a sum over i would not depend on i.
     */
    private static void subscripted(Element ci, Element msub, MathmlRepairs repairs) {
        if (msub.children().size() != 2
                || !msub.child(0).is("mi")
                || !msub.child(1).is("mrow")) {
            return;
        }
        List<Element> parts = msub.child(1).children();
        AtomicBoolean dependent = new AtomicBoolean();
        msub.child(1).walk(part -> {
            dependent.compareAndSet(
                    false, part.is("mi") && repairs.isBound(part.text().strip(), ci));
            return true;
        });
        if (!dependent.get()) {
            return;
        }
        List<Element> operands =
                new ArrayList<>(List.of(make(ci, "ci").setText(msub.child(0).text())));
        for (int i = 0; i < parts.size(); i++) {
            Element part = parts.get(i);
            if (i % 2 == 0
                    ? !(part.is("mi") || part.is("mn"))
                    : !part.text().strip().equals(",")) {
                // The subscript is not a list of names and numbers, so its meaning is unknown. The reader warns about
                // it, as it does without --lenient.
                return;
            }
            if (i % 2 == 0) {
                operands.add(make(part, part.is("mi") ? "ci" : "cn").setText(part.text()));
            }
        }
        repairs.replace(
                ci,
                apply(ci, make(ci, "selector"), operands),
                "read a subscript that uses a bound variable as a selector");
    }

    /**
     * Converts the operands of {@code mcond} to a {@code <piecewise>}. Conditions and values alternate, and a last
     * condition of {@code true} means "otherwise".
     */
    private static Element cases(Element at, List<Element> operands) {
        Element piecewise = make(at, "piecewise");
        for (int i = 0; i < operands.size(); i += 2) {
            Element condition = operands.get(i);
            boolean otherwise = i + 2 == operands.size()
                    && condition.is("ci")
                    && condition.text().strip().equals("true");
            piecewise.add(
                    otherwise
                            ? make(at, "otherwise", operands.get(i + 1))
                            : make(at, "piece", operands.get(i + 1), condition));
        }
        return piecewise;
    }

    /**
     * Converts Maxima's bigfloat, whose binary point is before the first bit of the significand: (6, 1) is 0.110 × 2 in
     * binary, so it becomes {@code bigfloat(6, 2, -2)}. Returns null unless both parts are integers.
     */
    private static @Nullable Element bigfloat(Element at, String significand, String exponent) {
        if (!Numerals.isInteger(significand) || !Numerals.isInteger(exponent)) {
            return null;
        }
        BigInteger shifted = Numerals.integer(exponent)
                .value()
                .subtract(BigInteger.valueOf(
                        Numerals.integer(significand).value().abs().bitLength()));
        return apply(
                at,
                MathmlRepairs.csymbol(at, Bigfloat1.BIGFLOAT),
                Stream.of(significand, "2", shifted.toString())
                        .map(digits -> make(at, "cn").setText(digits))
                        .toList());
    }

    private static boolean has(List<Element> elements, String name) {
        return elements.stream().anyMatch(element -> element.is(name));
    }

    /** Returns whether the element is an {@code <fn>} with a name as text, where MathML requires a child element. */
    private static boolean isBareFunction(Element element) {
        return element.is("fn") && element.children().isEmpty() && !WhiteSpace.isBlank(element.text());
    }
}
