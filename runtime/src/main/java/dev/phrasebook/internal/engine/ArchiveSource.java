package dev.phrasebook.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Position;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.io.Archive;
import dev.phrasebook.internal.io.InputKinds;
import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the formulas of every file in an archive. A failure in one file does not stop the others from being read. */
final class ArchiveSource implements FormulaSource {
    private final Archive entries;
    private final FormatDetection detection;
    private @Nullable FormulaSource current;
    /** The position that names the current file. */
    private Position entry = Position.UNKNOWN;

    ArchiveSource(Archive entries, FormatDetection detection) {
        this.entries = entries;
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
                closeEntry();
            } catch (Fault fault) {
                closeEntry();
                return new Found(entry, () -> {
                    throw fault;
                });
            }
        }
        return null;
    }

    /** Opens the next file that is not hidden, or returns false at the end of the archive. */
    private boolean openNext() {
        try {
            String path = entries.next();
            while (path != null && InputKinds.isHidden(path)) {
                path = entries.next();
            }
            if (path != null) {
                FormatDetection within = detection.forEntry(path);
                entry = within.whole();
                current = within.openIfWanted(path.substring(path.lastIndexOf('/') + 1), entries);
            }
            return path != null;
        } catch (IOException e) {
            throw Fault.unreadable(e);
        }
    }

    @Override
    public void close() {
        closeEntry();
        try {
            entries.close();
        } catch (IOException e) {
            // A failure to close is harmless, since reading is over.
        }
    }

    private void closeEntry() {
        if (current != null) {
            current.close();
            current = null;
        }
    }
}
