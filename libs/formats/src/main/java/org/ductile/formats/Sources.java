package org.ductile.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Archives.Member;

/** Turns a file, which may be an archive, into the record files that it holds, each with its companions. */
public final class Sources {
    private Sources() {}

    /** A member is named by its path from the archive's name on. {@code problems} hears of members left out. */
    public static List<Source> of(String name, byte[] packed, Companions beside, Consumer<String> problems) {
        byte[] bytes = Archives.gunzip(packed);
        if (!Archives.isArchive(bytes)) {
            return List.of(beside.attach(Archives.isGzip(packed) ? FileNames.withoutGz(name) : name, bytes));
        }
        List<Member> members = Archives.unpack(name, bytes, problems);
        // StationXML names its stations, so it serves the whole archive. A table serves its own folder.
        Companions everywhere = new Companions(beside, problems);
        Map<String, Companions> folders = new HashMap<>();
        for (Member member : members) {
            if (FileNames.isXml(member.path())) {
                everywhere.add(member.path(), member::bytes);
            } else if (FileNames.isCompanion(member.path())) {
                folders.computeIfAbsent(folder(member), folder -> new Companions(everywhere, problems))
                        .add(member.path(), member::bytes);
            }
        }
        List<Member> records = members.stream()
                .filter(member -> !FileNames.isCompanion(member.path()))
                .toList();
        if (records.isEmpty()) {
            throw new InvalidInputException("the archive holds no record files that can be unpacked");
        }
        List<Source> sources = new ArrayList<>();
        for (Member member : records) {
            try {
                sources.add(folders.getOrDefault(folder(member), everywhere).attach(member.path(), member.bytes()));
            } catch (InvalidInputException e) {
                problems.accept(member.path() + ": " + e.reason());
            }
        }
        return sources;
    }

    private static String folder(Member member) {
        return member.path().substring(0, member.path().lastIndexOf('/'));
    }
}
