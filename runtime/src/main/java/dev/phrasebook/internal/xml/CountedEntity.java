package dev.phrasebook.internal.xml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.ent.EntityDecl;
import com.ctc.wstx.ent.IntEntity;
import com.ctc.wstx.io.WstxInputSource;
import java.util.function.IntConsumer;
import javax.xml.stream.XMLResolver;

/**
 * An entity from the DTD that reports its length each time it is expanded, so that the total can be limited. Woodstox
 * itself counts only the number of expansions.
 */
final class CountedEntity extends IntEntity {
    private final IntConsumer expansions;

    CountedEntity(EntityDecl declared, IntConsumer expansions) {
        super(declared.getLocation(), declared.getName(), null, declared.getReplacementChars(), declared.getLocation());
        this.expansions = expansions;
    }

    @Override
    public WstxInputSource expand(WstxInputSource parent, XMLResolver resolver, ReaderConfig config, int xmlVersion) {
        expansions.accept(getReplacementTextLength());
        return super.expand(parent, resolver, config, xmlVersion);
    }
}
