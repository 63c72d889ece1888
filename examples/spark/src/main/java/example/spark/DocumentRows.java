package example.spark;

import dev.phrasebook.Format;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.apache.spark.sql.Row;

/**
 * The rows of one task's documents, each read only when Spark asks for it. The iterator of a {@code flatMap} would
 * gather all the rows of a document first.
 */
final class DocumentRows implements Iterator<Row>, AutoCloseable {
    private final Iterator<String> paths;
    private final Configuration hadoop;
    private final Format format;
    private String source = "";
    private Stream<Row> open = Stream.empty();
    private Iterator<Row> rows = Collections.emptyIterator();

    DocumentRows(Iterator<String> paths, Configuration hadoop, Format format) {
        this.paths = paths;
        this.hadoop = hadoop;
        this.format = format;
    }

    @Override
    public boolean hasNext() {
        while (!documentHasNext()) {
            close();
            if (!paths.hasNext()) {
                return false;
            }
            source = paths.next();
            open = read();
            rows = open.iterator();
        }
        return true;
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return rows.next();
    }

    @Override
    public void close() {
        open.close();
    }

    /**
     * Turns an exception into an error row that ends this document, not the job. Malformed content does not throw:
     * Phrasebook reports it as a result.
     */
    private boolean documentHasNext() {
        try {
            return rows.hasNext();
        } catch (RuntimeException e) {
            rows = Stream.of(FormulaRows.unreadable(source, e)).iterator();
            return true;
        }
    }

    private Stream<Row> read() {
        try {
            Path path = new Path(source);
            InputStream in = path.getFileSystem(hadoop).open(path);
            return new FormulaRows(format).in(in, source).onClose(() -> IOUtils.closeStream(in));
        } catch (IOException | RuntimeException e) {
            return Stream.of(FormulaRows.unreadable(source, e));
        }
    }
}
