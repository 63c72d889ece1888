package dev.phrasebook.benchmarks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles generated source, for a baseline. */
final class Javac {
    private Javac() {}

    /** Compiles the file of one public class, and makes an instance of each of the listed classes. */
    static List<Object> instantiate(String name, String source, List<String> classes)
            throws IOException, ReflectiveOperationException {
        try (Scratch scratch = new Scratch();
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {scratch.folder.toUri().toURL()}, Javac.class.getClassLoader())) {
            Path file = Files.writeString(scratch.folder.resolve(name + ".java"), source);
            if (ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()) != 0) {
                throw new IllegalStateException("javac refuses the formulas");
            }
            List<Object> instances = new ArrayList<>();
            for (String one : classes) {
                instances.add(loader.loadClass(one).getConstructor().newInstance());
            }
            return instances;
        }
    }
}
