package dev.phrasebook.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files of a zip archive through its central directory, the index at the end of the archive. Only that index
 * reliably says where each file ends. Reaching it takes random access, so an archive that arrives as a stream is first
 * copied to memory or to a temporary file.
 *
 * <p>If the directory is damaged or no copy can be made, the factories return a {@link StreamedZipEntries} instead,
 * which recovers as many files as it can.
 */
final class ZipEntries implements Archive {
    /** The encoding of a name that is not marked as UTF-8. */
    static final String UNMARKED_NAMES = "IBM437";

    /** A streamed archive of this size or more is copied to a temporary file. */
    private static final int LARGEST_IN_MEMORY = 1 << 18;

    /** The limit for that file. An archive nested in another may decompress to any size, and must not fill the disk. */
    private static final long LARGEST_COPY = 2L << 30;

    /** The compression methods that we can read. The others need libraries that are not bundled. */
    private static final Set<ZipMethod> METHODS = EnumSet.of(
            ZipMethod.STORED,
            ZipMethod.DEFLATED,
            ZipMethod.ENHANCED_DEFLATED,
            ZipMethod.BZIP2,
            ZipMethod.IMPLODING,
            ZipMethod.UNSHRINKING);

    private final ZipFile zip;
    private final Iterator<ZipArchiveEntry> rest;
    private @Nullable ZipArchiveEntry current;
    private InputStream content = InputStream.nullInputStream();

    private ZipEntries(SeekableByteChannel archive) throws IOException {
        this.zip = ZipFile.builder()
                .setSeekableByteChannel(archive)
                .setCharset(UNMARKED_NAMES)
                .get();
        this.rest = zip.getEntriesInPhysicalOrder().asIterator();
    }

    /** Whether the input starts with the header of a zip entry, or with the end record of an empty archive. */
    static boolean isZip(PeekedBytes bytes) throws IOException {
        return bytes.startsWith('P', 'K', 3, 4) || bytes.startsWith('P', 'K', 5, 6);
    }

    static Archive ofFile(Path file) throws IOException {
        return byDirectory(Files.newByteChannel(file), Files.newInputStream(file));
    }

    static Archive ofStream(InputStream archive) throws IOException {
        byte[] start = archive.readNBytes(LARGEST_IN_MEMORY);
        if (start.length < LARGEST_IN_MEMORY) {
            return byDirectory(new SeekableInMemoryByteChannel(start), new ByteArrayInputStream(start));
        }
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(start), archive);
        Path temporary;
        try {
            temporary = Files.createTempFile("phrasebook", ".zip");
        } catch (IOException noTemporaryFolder) {
            return new StreamedZipEntries(all);
        }
        // Open the stream first: on Unix, DELETE_ON_CLOSE unlinks the file as soon as the channel is opened.
        InputStream copied = Files.newInputStream(temporary);
        SeekableByteChannel copy = Files.newByteChannel(
                temporary, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        try {
            OutputStream out = Channels.newOutputStream(copy);
            byte[] chunk = new byte[1 << 16];
            for (int count = all.read(chunk); count >= 0; count = all.read(chunk)) {
                out.write(chunk, 0, count);
                if (copy.position() > LARGEST_COPY) {
                    copy.close();
                    return new StreamedZipEntries(new SequenceInputStream(copied, all));
                }
            }
            return byDirectory(copy, copied);
        } catch (IOException | RuntimeException e) {
            copy.close();
            copied.close();
            throw e;
        }
    }

    /**
     * Opens the archive through the channel, or through the stream if it has no readable directory. Both must give the
     * same bytes. The unused one is closed here, and the other with the result. They are separate because Commons
     * Compress closes the channel when it finds no directory.
     */
    private static Archive byDirectory(SeekableByteChannel archive, InputStream asStream) throws IOException {
        Archive entries;
        try {
            entries = new ZipEntries(archive);
        } catch (IOException damaged) {
            archive.close();
            return new StreamedZipEntries(new BufferedInputStream(asStream));
        }
        asStream.close();
        return entries;
    }

    /**
     * Returns the path of an entry. By the standard, a name that is not marked as UTF-8 is in CP437, but many tools
     * write UTF-8 without marking it. So UTF-8 is tried first: a CP437 name beyond ASCII is almost never valid UTF-8.
     */
    static String nameOf(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
            return entry.getName();
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(entry.getRawName()))
                    .toString()
                    .replace('\\', '/');
        } catch (CharacterCodingException notUtf8) {
            return entry.getName();
        }
    }

    @Override
    public @Nullable String next() throws IOException {
        content.close();
        do {
            current = rest.hasNext() ? rest.next() : null;
        } while (current != null && (current.isDirectory() || current.isUnixSymlink()));
        return current == null ? null : nameOf(current);
    }

    @Override
    public InputStream content() throws IOException {
        ZipArchiveEntry entry = Objects.requireNonNull(current);
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new ZipException("it is encrypted; unpack it with its password first");
        }
        ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
        if (!METHODS.contains(method)) {
            throw new ZipException("it is compressed with "
                    + (method == null
                            ? "method " + entry.getMethod()
                            : method.name().toLowerCase(Locale.ROOT)) + ", which is not read; unpack it first");
        }
        content = new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                int count = super.read(target, from, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("it is damaged: its checksum is wrong");
                }
                return count;
            }
        };
        return content;
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            content.close();
        }
    }
}
