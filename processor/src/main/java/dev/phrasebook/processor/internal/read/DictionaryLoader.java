package dev.phrasebook.processor.internal.read;

import dev.phrasebook.processor.internal.declared.Bundled;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.Group;
import dev.phrasebook.processor.internal.declared.ImmutableGroup;
import dev.phrasebook.processor.internal.declared.ImmutableLibrary;
import dev.phrasebook.processor.internal.declared.Library;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Loads dictionaries and groups, and finds the files that go with them: signatures, and the members of groups. */
public final class DictionaryLoader {
    private final Function<String, Optional<byte[]>> files;
    private final String whereToLook;
    private final Findings findings;
    private final List<String> signatureFolders;
    private final List<String> memberFolders;
    private final Map<String, Bundled> bundled;
    private final XmlBinder binder = new XmlBinder();
    private final Map<String, Optional<Cd>> byFile = new HashMap<>();
    private final Map<String, Cd> byName = new LinkedHashMap<>();

    /**
     * Creates a loader for one set of files.
     *
     * @param files returns the content of a path, or nothing if there is no such file
     * @param whereToLook the advice to append to a "file not found" error
     * @param bundled the dictionaries, by name, that a group may list without a file
     */
    public DictionaryLoader(
            Function<String, Optional<byte[]>> files,
            String whereToLook,
            Findings findings,
            List<String> signatureFolders,
            List<String> memberFolders,
            Map<String, Bundled> bundled) {
        this.bundled = bundled;
        this.files = files;
        this.whereToLook = whereToLook;
        this.findings = findings;
        this.signatureFolders = signatureFolders;
        this.memberFolders = memberFolders;
    }

    /**
     * Loads the files, and skips those with errors. Dictionaries are loaded before groups, so that a group can list a
     * dictionary that was named explicitly, wherever its file is.
     */
    public Library load(List<String> paths) {
        List<String> distinct = paths.stream().distinct().toList();
        distinct.stream().filter(path -> !path.endsWith(".cdg")).forEach(this::dictionary);
        ImmutableLibrary.Builder library = ImmutableLibrary.builder();
        distinct.stream()
                .filter(path -> path.endsWith(".cdg"))
                .forEach(path -> group(path, new HashSet<>()).ifPresent(library::addGroups));
        return library.dictionaries(byName.values()).build();
    }

    private Optional<Cd> dictionary(String file) {
        return byFile.computeIfAbsent(
                file, unread -> bind(file, "CD", Xml.Dictionary.class).flatMap(xml -> register(file, xml)));
    }

    /** Reads a dictionary with its signatures and records it, unless its name is missing or taken. */
    private Optional<Cd> register(String file, Xml.Dictionary xml) {
        if (xml.name.isBlank()) {
            findings.error(file, xml.line, "the dictionary has no name; add <CDName>");
            return Optional.empty();
        }
        Cd earlier = byName.get(xml.name.strip());
        if (earlier != null) {
            findings.error(
                    file,
                    xml.line,
                    "the dictionary name '" + earlier.name() + "' is already that of " + earlier.file()
                            + "; change one <CDName>, or leave one of the files out");
            return Optional.empty();
        }
        Optional<String> signatureFile = find(stem(file) + ".sts", file, signatureFolders);
        List<Xml.ObjectContainer> signatures =
                signatureFile.map(found -> signatures(found, xml.name.strip())).orElse(List.of());
        Cd cd = new DictionaryReader(file, xml, signatureFile.orElse(""), signatures, findings).read();
        byName.put(cd.name(), cd);
        return Optional.of(cd);
    }

    /** Reads a signature file. Its errors are only warnings, because a dictionary is usable without signatures. */
    private List<Xml.ObjectContainer> signatures(String file, String dictionary) {
        Optional<Xml.Signatures> content = files.apply(file)
                .flatMap(bytes -> binder.bind(
                        file,
                        bytes,
                        "CDSignatures",
                        Xml.Signatures.class,
                        new Findings(findings.warnings(), findings.warnings(), findings.notes())));
        content.filter(xml -> !xml.cd.isBlank() && !xml.cd.strip().equals(dictionary))
                .ifPresent(xml -> findings.mildWarning(
                        file,
                        xml.line,
                        "these signatures say that they are for '" + xml.cd.strip() + "', but are used for '"
                                + dictionary + "'; write cd=\"" + dictionary + "\", or rename the file"));
        return content.map(xml -> xml.signatures).orElse(List.of());
    }

    /** Loads a group with its members and the groups that it includes. {@code visited} stops cyclic includes. */
    private Optional<Group> group(String file, Set<String> visited) {
        if (!visited.add(file)) {
            return Optional.empty();
        }
        return bind(file, "CDGroup", Xml.Group.class).map(xml -> {
            Set<String> members = new LinkedHashSet<>();
            xml.members.forEach(member -> member(file, member).ifPresent(members::add));
            for (String url : xml.includes) {
                String name = stem(url.strip()) + ".cdg";
                group(find(name, file, memberFolders).orElse(folder(file) + name), visited)
                        .ifPresent(included -> members.addAll(included.members()));
            }
            return ImmutableGroup.builder()
                    .name(xml.name.isBlank() ? stem(file) : xml.name.strip())
                    .description(DictionaryReader.oneLine(xml.description))
                    .members(members)
                    .build();
        });
    }

    /** Loads a group's member unless it is loaded or bundled already. Returns its name, or nothing after an error. */
    private Optional<String> member(String groupFile, Xml.Member member) {
        String name = member.name.strip();
        if (byName.containsKey(name)) {
            return Optional.of(name);
        }
        Optional<String> file = find(name + ".ocd", groupFile, memberFolders);
        Bundled own = bundled.get(name);
        if (own != null && file.map(found -> isCopy(found, own)).orElse(true)) {
            return Optional.of(name);
        }
        if (file.isEmpty()) {
            findings.error(
                    groupFile,
                    member.line,
                    "the member '" + name + "' is missing; put " + name
                            + ".ocd beside the group, or name its folder in memberFolders"
                            + Suggestions.nearest(name, bundled.keySet())
                                    .map(near -> " (did you mean " + near + "?)")
                                    .orElse(""));
        }
        return file.flatMap(this::dictionary).map(Cd::name);
    }

    /**
     * Whether the file adds nothing to the bundled dictionary. Such a copy gets no classes, because readers would
     * always return the bundled ones.
     */
    private boolean isCopy(String file, Bundled original) {
        Findings ignored = new Findings(text -> {}, text -> {}, text -> {});
        return files.apply(file)
                .flatMap(bytes -> binder.bind(file, bytes, "CD", Xml.Dictionary.class, ignored))
                .filter(xml -> original.covers(
                        DictionaryReader.baseOf(xml),
                        xml.symbols.stream().map(symbol -> symbol.name.strip()).toList()))
                .isPresent();
    }

    private <T> Optional<T> bind(String file, String root, Class<T> type) {
        Optional<byte[]> bytes = files.apply(file);
        if (bytes.isEmpty()) {
            findings.errors().accept(file + ": file not found; " + whereToLook);
        }
        return bytes.flatMap(content -> binder.bind(file, content, root, type, findings));
    }

    /** Returns the path of the named file, looking first beside {@code neighbour} and then in the folders. */
    private Optional<String> find(String name, String neighbour, List<String> folders) {
        return Stream.concat(Stream.of(folder(neighbour)), folders.stream())
                .map(folder -> folder.isEmpty() || folder.endsWith("/") ? folder + name : folder + "/" + name)
                .filter(path -> files.apply(path).isPresent())
                .findFirst();
    }

    private static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Returns the file name without its folder and extension. */
    private static String stem(String path) {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", "");
    }
}
