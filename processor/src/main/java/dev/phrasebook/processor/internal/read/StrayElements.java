package dev.phrasebook.processor.internal.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/** Reports unknown elements, which JAXB would skip silently, such as {@code <role>} in place of {@code <Role>}. */
final class StrayElements {
    /** What the OpenMath standard's schemas allow in each element that we read. */
    private static final Map<String, List<String>> CHILDREN = Map.of(
            "CD",
                    List.of(
                            "CDComment",
                            "Description",
                            "CDName",
                            "CDURL",
                            "CDBase",
                            "CDReviewDate",
                            "CDDate",
                            "CDStatus",
                            "CDUses",
                            "CDVersion",
                            "CDRevision",
                            "CDDefinition"),
            "CDDefinition", List.of("CDComment", "Name", "Role", "Description", "Example", "FMP", "CMP"),
            "CDSignatures", List.of("CDSComment", "CDSReviewDate", "CDSStatus", "Signature"),
            "CDGroup",
                    List.of(
                            "CDComment",
                            "CDGroupName",
                            "CDGroupVersion",
                            "CDGroupRevision",
                            "CDGroupURL",
                            "CDGroupDescription",
                            "CDGroupMember",
                            "CDGroupInclude"),
            "CDGroupMember", List.of("CDComment", "CDName", "CDVersion", "CDURL"));

    private final String file;
    private final Findings findings;
    private final Deque<QName> open = new ArrayDeque<>();

    StrayElements(String file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    /**
     * Checks a start tag. An unknown name that resembles an allowed one gets a warning. Any other gets only a note,
     * since it may be an extension. An element in another namespace than its parent's is an extension, and is accepted.
     */
    void enter(QName element, int line) {
        QName parent = open.peek();
        open.push(element);
        if (parent == null || !parent.getNamespaceURI().equals(element.getNamespaceURI())) {
            return;
        }
        String name = element.getLocalPart();
        List<String> allowed = CHILDREN.get(parent.getLocalPart());
        if (allowed != null && !allowed.contains(name)) {
            String ignored = "<" + name + "> is ignored in <" + parent.getLocalPart() + ">";
            Suggestions.nearest(name, allowed)
                    .ifPresentOrElse(
                            near -> findings.warning(file, line, ignored + "; did you mean <" + near + ">?"),
                            () -> findings.note(file, line, ignored + ", which holds " + String.join(", ", allowed)));
        }
    }

    void leave() {
        open.pop();
    }
}
