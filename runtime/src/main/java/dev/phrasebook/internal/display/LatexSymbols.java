package dev.phrasebook.internal.display;

import dev.phrasebook.internal.notation.TokenPhrases;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps Unicode characters to their spelling in LaTeX's math mode, with amsmath and amssymb. */
final class LatexSymbols {
    private static final Map<Integer, String> TABLE = table(
            String.join(
                    "  ",
                    "{ \\{  } \\}  $ \\$  & \\&  # \\#  % \\%  _ \\_  \\ \\backslash  * \\ast  [ \\lbrack  ] \\rbrack  ' {}'",
                    "− -  ± \\pm  ∓ \\mp  × \\times  ÷ \\div  ⋅ \\cdot  · \\cdot  ∗ \\ast  ⋆ \\star  ∘ \\circ  • \\bullet  ∙ \\bullet  ⊕ \\oplus  ⊖ \\ominus",
                    "⊗ \\otimes  ⊙ \\odot  ⊘ \\oslash  ∧ \\land  ∨ \\lor  ⊻ \\veebar  ¬ \\lnot  ∩ \\cap  ∪ \\cup  ⊎ \\uplus  ⊓ \\sqcap  ⊔ \\sqcup",
                    "∖ \\setminus  † \\dagger  ‡ \\ddagger  ≀ \\wr  ⋉ \\ltimes  ⋊ \\rtimes  ⋈ \\bowtie  ⋄ \\diamond  ◁ \\triangleleft  ▷ \\triangleright",
                    "≠ \\neq  ≤ \\leq  ≥ \\geq  ⩽ \\leqslant  ⩾ \\geqslant  ≪ \\ll  ≫ \\gg  ≈ \\approx  ≃ \\simeq  ≅ \\cong  ∼ \\sim  ≡ \\equiv  ≍ \\asymp",
                    "≐ \\doteq  ≜ \\triangleq  ≔ :=  ∝ \\propto  ≺ \\prec  ≻ \\succ  ⪯ \\preceq  ⪰ \\succeq  ∈ \\in  ∉ \\notin  ∋ \\ni  ⊂ \\subset  ⊃ \\supset",
                    "⊆ \\subseteq  ⊇ \\supseteq  ⊊ \\subsetneq  ⊈ \\nsubseteq  ⊄ \\not\\subset  ⊑ \\sqsubseteq  ∣ \\mid  ∤ \\nmid  ∥ \\parallel  ‖ \\|",
                    "⊥ \\perp  ⟂ \\perp  ⊤ \\top  ⊢ \\vdash  ⊣ \\dashv  ⊨ \\models  → \\to  ← \\leftarrow  ↔ \\leftrightarrow  ↑ \\uparrow  ↓ \\downarrow",
                    "⇒ \\Rightarrow  ⇐ \\Leftarrow  ⇔ \\Leftrightarrow  ⟶ \\longrightarrow  ⟹ \\Longrightarrow  ⟺ \\Longleftrightarrow  ↦ \\mapsto",
                    "↪ \\hookrightarrow  ↗ \\nearrow  ↘ \\searrow  ↾ \\upharpoonright  ⇌ \\rightleftharpoons",
                    "∑ \\sum  ∏ \\prod  ∐ \\coprod  ∫ \\int  ∬ \\iint  ∭ \\iiint  ∮ \\oint  ⋀ \\bigwedge  ⋁ \\bigvee  ⋂ \\bigcap  ⋃ \\bigcup",
                    "⨁ \\bigoplus  ⨂ \\bigotimes  ∀ \\forall  ∃ \\exists  ∄ \\nexists  ∅ \\emptyset  ∞ \\infty  ∂ \\partial  ∇ \\nabla  √ \\surd  ∠ \\angle",
                    "△ \\triangle  □ \\square  ℵ \\aleph  ℏ \\hbar  ℓ \\ell  ℘ \\wp  ℜ \\Re  ℑ \\Im  ′ \\prime  ″ \\prime\\prime  ° {}^{\\circ}  ♯ \\sharp  ♭ \\flat",
                    "… \\ldots  ⋯ \\cdots  ⋮ \\vdots  ⋱ \\ddots  ⌊ \\lfloor  ⌋ \\rfloor  ⌈ \\lceil  ⌉ \\rceil  ⟨ \\langle  ⟩ \\rangle",
                    "ε \\varepsilon  ϵ \\epsilon  ϑ \\vartheta  ϰ \\varkappa  ϖ \\varpi  ϱ \\varrho  φ \\varphi  ϕ \\phi  ο o"));

    /** The Greek capitals that have a LaTeX command. */
    private static final String OWN_CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ";

    /** The other Greek capitals, each followed by the Latin letter that LaTeX uses for it. */
    private static final String LATIN_CAPITALS = "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX";

    private LatexSymbols() {}

    /** Parses a table of characters and their spellings. One space is within each pair, and two are between pairs. */
    static Map<Integer, String> table(String pairs) {
        Map<Integer, String> table = new HashMap<>();
        for (String pair : pairs.split("  ", -1)) {
            table.put(pair.codePointAt(0), pair.substring(pair.indexOf(' ', 1) + 1));
        }
        return Map.copyOf(table);
    }

    /** Returns the spelling of a character in math mode, or null if it has none. An invisible one is empty. */
    static @Nullable String inMath(int c) {
        String listed = TABLE.get(c);
        if (listed != null) {
            return listed;
        }
        if (c < 0x80) {
            return c == ' '
                    ? "\\ "
                    : Character.isLetterOrDigit(c) || "+-=<>()|/,.;:!?@".indexOf(c) >= 0 ? Character.toString(c) : null;
        }
        if (Character.getType(c) == Character.FORMAT) {
            return "";
        }
        if (c >= 'α' && c <= 'ω') {
            return "\\" + TokenPhrases.GREEK.get(c - 'α');
        }
        if (OWN_CAPITALS.indexOf(c) >= 0) {
            String name = TokenPhrases.GREEK.get(Character.toLowerCase(c) - 'α');
            return "\\" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        }
        int latin = LATIN_CAPITALS.indexOf(c);
        return latin >= 0 ? "\\mathrm{" + LATIN_CAPITALS.charAt(latin + 1) + "}" : styled(c);
    }

    /**
     * Spells a character such as 𝐯 or ² as a plain one in a font or a script, which its Unicode name tells. Returns
     * null if it is not of that kind.
     */
    private static @Nullable String styled(int c) {
        String plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
        String letter = plain.length() == 1 && plain.charAt(0) != c ? inMath(plain.charAt(0)) : null;
        if (letter == null) {
            return null;
        }
        String name = String.valueOf(Character.getName(c));
        boolean capital = plain.charAt(0) >= 'A' && plain.charAt(0) <= 'Z';
        if (name.contains("SUPERSCRIPT") || name.contains("SUBSCRIPT")) {
            return (name.contains("SUPER") ? "{}^{" : "{}_{") + letter + "}";
        }
        String font = capital && name.contains("DOUBLE-STRUCK")
                ? "\\mathbb"
                : capital && name.contains("SCRIPT")
                        ? "\\mathcal"
                        : name.contains("FRAKTUR") || name.contains("BLACK-LETTER")
                                ? "\\mathfrak"
                                : name.contains("BOLD")
                                        ? (name.contains("ITALIC") || plain.charAt(0) >= 0x80
                                                ? "\\boldsymbol"
                                                : "\\mathbf")
                                        : name.contains("SANS-SERIF")
                                                ? "\\mathsf"
                                                : name.contains("MONOSPACE") ? "\\mathtt" : "";
        return font.isEmpty() ? letter : font + "{" + letter + "}";
    }
}
