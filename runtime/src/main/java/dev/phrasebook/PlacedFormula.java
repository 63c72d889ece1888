package dev.phrasebook;

import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * A formula together with the elements that enclose it in its document. Those tell what the formula is for, such as the
 * rate of a particular reaction.
 *
 * @param formula the formula and its position
 * @param enclosing the elements around its {@code <math>} or {@code <OMOBJ>}, outermost first. The list is empty unless
 *     the input is XML or HTML
 */
public record PlacedFormula(Formula formula, List<HostElement> enclosing) {
    /** A run of spaces, control characters and line breaks, which a label replaces with one space. */
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp} ]+");

    public PlacedFormula {
        enclosing = List.copyOf(enclosing);
    }

    /** Short for {@code formula().expr()}. */
    public Expr<?> expr() {
        return formula.expr();
    }

    /**
     * Returns the path to the formula, such as {@code model[m]/reaction[decay]/kineticLaw}. It lists the enclosing
     * elements that have an {@linkplain HostElement#identifier() identifier}, and always the innermost one. It contains
     * no tab or line break, and is empty if nothing encloses the formula.
     */
    public String label() {
        return labelOf(enclosing);
    }

    static String labelOf(List<HostElement> enclosing) {
        StringJoiner path = new StringJoiner("/");
        for (int i = 0; i < enclosing.size(); i++) {
            HostElement element = enclosing.get(i);
            Optional<String> identifier = element.identifier();
            if (identifier.isPresent() || i == enclosing.size() - 1) {
                path.add(element.name()
                        + identifier.map(text -> "[" + text.strip() + "]").orElse(""));
            }
        }
        String label = path.toString();
        return isPrintableAscii(label) ? label : BREAKS.matcher(label).replaceAll(" ");
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
