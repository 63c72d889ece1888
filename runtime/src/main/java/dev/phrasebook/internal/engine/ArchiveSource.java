package dev.phrasebook.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.io.PeekedBytes;
import dev.phrasebook.internal.io.ZipEntries;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The formulas of the files in a zip archive. Each file is an input of its own, whose failure does not end the others. */
final class ArchiveSource implements FormulaSource {
    private final ZipEntries entries;
    private final FormatDetection detection;
    private @Nullable FormulaSource current;
    private Position entry = Position.UNKNOWN;

    ArchiveSource(PeekedBytes archive, FormatDetection detection) {
        this.entries = new ZipEntries(archive);
        this.detection = detection;
    }

    @Override
    public @Nullable Found next() {
        while (current != null || openNext()) {
            try {
                Found found = requireNonNull(current).next();
                if (found != null) {
                    return found;
                }
                close();
            } catch (Fault fault) {
                close();
                return new Found(entry, () -> {
                    throw fault;
                });
            }
        }
        return null;
    }

    private boolean openNext() {
        try {
            String path = entries.next();
            if (path != null) {
                FormatDetection within = detection.forEntry(path);
                entry = within.whole();
                current = within.openIfWanted(path.substring(path.lastIndexOf('/') + 1), entries.content());
            }
            return path != null;
        } catch (IOException e) {
            throw Fault.unreadable(e);
        }
    }

    @Override
    public void close() {
        if (current != null) {
            current.close();
            current = null;
        }
    }
}
