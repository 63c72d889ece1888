package dev.phrasebook.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests how the dictionaries that users have generated are found at run time. */
class ProvidersTest {
    @TempDir
    Path folder;

    /**
     * Generates a dictionary with the symbol {@code c}, and returns the only class loader that sees it.
     * {@code linesBefore} is put at the start of its service file.
     */
    private URLClassLoader loaderOf(String dictionary, String linesBefore) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(dictionary));
        Files.writeString(
                classes.resolve("own.ocd"),
                "<CD><CDName>" + dictionary + "</CDName><CDBase>urn:test</CDBase>"
                        + "<CDDefinition><Name>c</Name><Role>constant</Role></CDDefinition></CD>");
        Compiling.store(Compiling.withDictionaries(classes, "\"own.ocd\""), classes);
        Path services = classes.resolve("META-INF/services/" + DictionaryProvider.class.getName());
        Files.writeString(services, linesBefore + Files.readString(services));
        return new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
    }

    private static boolean isKnown(String dictionary, ClassLoader context) {
        return with(
                context,
                () -> Exprs.symbol("urn:test", dictionary, "c").declaration().isPresent());
    }

    private static <T> T with(ClassLoader context, Supplier<T> lookup) {
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        thread.setContextClassLoader(context);
        try {
            return lookup.get();
        } finally {
            thread.setContextClassLoader(original);
        }
    }

    @Test
    void staleLinesHideNoLaterDictionary() throws IOException {
        try (URLClassLoader loader = loaderOf("afterstale", "gone.DictionaryIndex\njava.lang.String\n")) {
            assertThat(isKnown("afterstale", loader)).isTrue();
        }
    }

    @Test
    void allIncludesADictionaryThatNothingHasLoadedYet() throws IOException {
        try (URLClassLoader loader = loaderOf("unused", "")) {
            assertThat(with(loader, ContentDictionary::all))
                    .extracting(ContentDictionary::name)
                    .containsOnlyOnce("unused");
        }
    }

    @Test
    void eachContextClassLoaderIsAsked() throws IOException {
        try (URLClassLoader first = loaderOf("first", "");
                URLClassLoader second = loaderOf("second", "")) {
            assertThat(isKnown("first", first)).isTrue();
            assertThat(isKnown("second", first)).isFalse();
            assertThat(isKnown("second", second)).isTrue();
        }
    }

    @Test
    void aThreadNeedsNoContextClassLoader() {
        assertThat(isKnown("nowhere", null)).isFalse();
    }

    @Test
    void aLoaderThatKeepsFailingIsGivenUp() {
        ClassLoader broken = new ClassLoader(getClass().getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                throw new IOException("unreadable");
            }
        };

        assertThat(isKnown("nowhere", broken)).isFalse();
    }
}
