package dev.phrasebook.internal.display;

import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.cd.conversion.Failed;
import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.notation.UserNotations;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.StringValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The encoder of {@code --to html}. It writes one page that shows each formula beside its position in the input,
 * grouped by file and label. The page has no script and fetches nothing.
 */
public final class HtmlPage implements Encoder {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <title>Formulas</title>
            <style>
            :root { color-scheme: light dark; }
            body { font-family: system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
            h2 { font-size: 1.1rem; margin: 2rem 0 0; padding-bottom: 0.4rem; border-bottom: 2px solid #8888; overflow-wrap: anywhere; }
            h3 { font: 600 0.85rem ui-monospace, monospace; margin: 1.2rem 0 0; overflow-wrap: anywhere; }
            .formula { display: flex; align-items: center; gap: 1rem; border-bottom: 1px solid #8883; }
            .position { flex: 0 0 5rem; text-align: right; font: 0.8rem ui-monospace, monospace; color: #888; }
            .shown { overflow: auto hidden; padding: 0.7rem 0.2rem; }
            .failed { color: #d33; }
            math { font-size: 1.15rem; font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math; }
            mtd { math-style: normal; }
            </style>
            </head>
            <body>
            """;

    private final ByteSink sink;
    private final Limits limits;
    private final PresentationFormat presentation;
    /** The file of the last formula that was written, or null before the first. */
    private @Nullable String source;

    private String label = "";

    public HtmlPage(ByteSink sink, UserNotations notations, Limits limits) {
        this.sink = sink;
        this.limits = limits;
        this.presentation = new PresentationFormat(notations);
    }

    @Override
    public void write(Formula formula) {
        write(formula, "");
    }

    /** Writes a formula under a label. Consecutive formulas with the same label share one heading. */
    public void write(Formula formula, String newLabel) {
        Position position = formula.position();
        XmlOut out = new XmlOut(sink, false, limits);
        sink.ascii(source == null ? HEAD : "");
        if (!position.source().equals(source) && !position.source().isEmpty()) {
            out.start("h2").text(position.source()).end("h2");
            sink.write('\n');
        }
        boolean sameFile = position.source().equals(source);
        if (!(sameFile ? label : "").equals(newLabel)) {
            out.start("h3").text(newLabel.isEmpty() ? "(no label)" : newLabel).end("h3");
            sink.write('\n');
        }
        out.start("div").attribute("class", "formula");
        if (position.line() > 0 || position.byteOffset() >= 0) {
            String place =
                    position.line() > 0 ? position.line() + ":" + position.column() : "byte " + position.byteOffset();
            out.start("span").attribute("class", "position").text(place).end("span");
        }
        if (formula.expr() instanceof Failed failure
                && failure.message() instanceof StringValue message
                && !message.value().isEmpty()) {
            out.start("div")
                    .attribute("class", "shown failed")
                    .text(message.value())
                    .end("div");
        } else {
            out.start("div")
                    .attribute("class", "shown")
                    .start("math")
                    .attribute("xmlns", XmlSyntax.MATHML)
                    .attribute("display", "block");
            Foreign look = PresentationSanitizer.findIn(formula.expr());
            if (look == null) {
                presentation.writeWithin(formula, List.of(), new DocumentIds(), out);
            } else {
                PresentationSanitizer.write(look, out, limits);
            }
            out.end("math");
            out.end("div");
        }
        out.end("div");
        sink.write('\n');
        // Update these last: if the formula fails, its output is discarded along with the headings above.
        source = position.source();
        label = newLabel;
    }

    @Override
    public void end() {
        sink.ascii((source == null ? HEAD : "") + "</body>\n</html>\n");
    }
}
