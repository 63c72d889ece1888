package dev.phrasebook.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.sbml.jsbml.SBMLReader;
import org.sbml.jsbml.SBMLWriter;

/** Reads each model in one folder with JSBML and writes it to another: the minimum cost of an edit with JSBML. */
public final class JsbmlCopy {
    private JsbmlCopy() {}

    public static void main(String[] folders) throws IOException, XMLStreamException {
        try (Stream<Path> files = Files.list(Path.of(folders[0]))) {
            for (Path file : files.toList()) {
                File copy = Path.of(folders[1]).resolve(file.getFileName()).toFile();
                new SBMLWriter().write(new SBMLReader().readSBML(file.toFile()), copy);
            }
        }
    }
}
