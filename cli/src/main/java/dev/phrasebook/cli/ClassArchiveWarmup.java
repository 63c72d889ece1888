package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Format;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/**
 * Runs the usual commands once on a small input. The launcher, {@code bin/phrasebook}, records the classes that this
 * loads in a class data archive, which makes later runs start faster.
 */
final class ClassArchiveWarmup {
    private static final String MATHML = """
            <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:c="urn:example">
              <apply><eq/>
                <apply><diff/><bvar><ci>t</ci></bvar><ci>V</ci></apply>
                <piecewise>
                  <piece><apply><sin/><cn c:units="s" type="e-notation">1.5<sep/>3</cn></apply><apply><and/><true/></apply></piece>
                  <otherwise><apply><plus/><apply><minus/><pi/></apply><cn>2</cn></apply></otherwise>
                </piecewise>
              </apply>
            </math>
            """;

    private ClassArchiveWarmup() {}

    public static void main(String[] arguments) {
        Main.prepare();
        for (Format format : Format.values()) {
            byte[] written = run(MATHML.getBytes(UTF_8), "convert", "--to", format.label());
            run(
                    written,
                    "convert",
                    "--to",
                    "mathml",
                    "--from",
                    format.isXml() || format == Format.JSON || format == Format.BINARY ? "auto" : format.label(),
                    "-");
        }
        run(MATHML.getBytes(UTF_8), "check", "-e", "sum(k^2, k, 1, n) < 2", "-");
        run(MATHML.getBytes(UTF_8), "find", "?a + 2");
        run(MATHML.getBytes(UTF_8), "edit", "--rule", "t -> u", "--rule", "sin(?x) -> 2 * ?x");
        // Any file will do here: the aim is to load the classes that open files.
        run(new byte[0], "convert", "--to", "openmath", System.getProperty("java.home") + "/release");
        run(new byte[0], "eval", "--set", "x=0.5", "-e", "piecewise(exp(-x)^2 + 2 * x, x < 1 && true, 1e3)");
    }

    private static byte[] run(byte[] input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(new Console(new ByteArrayInputStream(input), out, OutputStream.nullOutputStream()), arguments);
        return out.toByteArray();
    }
}
