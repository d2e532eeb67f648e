package org.ductile.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.ductile.core.InvalidInputException;

/** Unpacks zip, tar and gzip in memory, within limits. A member's path is a label, and is never opened. */
final class Archives {
    /** A file that is no archive. */
    record Member(String path, byte[] bytes) {}

    private static final int MAX_MEMBERS = 5000;
    private static final int MAX_NESTING = 3;
    private static final long MAX_UNPACKED_BYTES = 256L << 20;
    private static final int TAR_MARK = 257;
    /** The field of a refusal that holds for the whole archive. */
    private static final String LIMIT = "archive";

    private final Consumer<String> problems;
    private final List<Member> members = new ArrayList<>();
    private int entries;
    private long unpacked;

    private Archives(Consumer<String> problems) {
        this.problems = problems;
    }

    /** A workbook is a zip, but one file. */
    static boolean isArchive(byte[] bytes) {
        return (has(bytes, 0, "PK\3\4") || has(bytes, 0, "PK\5\6") || has(bytes, TAR_MARK, "ustar"))
                && !Workbook.is(bytes);
    }

    static ZipFile openZip(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    /** The members, sorted by path. {@code problems} hears of each one that is damaged. */
    static List<Member> unpack(String name, byte[] archive, Consumer<String> problems) {
        Archives archives = new Archives(problems);
        archives.open(name, archive, 1);
        archives.members.sort(Comparator.comparing(Member::path));
        return archives.members;
    }

    /** The content of a gzip file; other bytes as they are. */
    static byte[] gunzip(byte[] bytes) {
        byte[] content = bytes;
        for (int layer = 0; isGzip(content); layer++) {
            if (layer == MAX_NESTING) {
                throw tooDeep();
            }
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16)) {
                // The size is counted first, so that a bomb costs no memory.
                long size = in.skip(Source.MAX_FILE_BYTES + 1L);
                if (size > Source.MAX_FILE_BYTES) {
                    throw tooLarge();
                }
                byte[] plain = new byte[(int) size];
                try (InputStream again = new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16)) {
                    again.readNBytes(plain, 0, plain.length);
                }
                content = plain;
            } catch (IOException e) {
                throw new InvalidInputException("the gzip file is damaged or cut short");
            }
        }
        return content;
    }

    static boolean isGzip(byte[] bytes) {
        return bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
    }

    private void open(String path, byte[] archive, int depth) {
        if (depth > MAX_NESTING) {
            throw tooDeep();
        }
        try {
            if (has(archive, 0, "PK")) {
                zip(path, archive, depth);
            } else {
                tar(path, archive, depth);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidInputException("the archive is damaged or cut short");
        }
    }

    private void zip(String path, byte[] archive, int depth) throws IOException {
        try (ZipFile zip = openZip(archive)) {
            if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("META-INF/manifest.xml") != null) {
                throw new InvalidInputException(
                        "this is a document, or a workbook of another kind than .xlsx; save the record as .xlsx or CSV");
            }
            List<ZipArchiveEntry> wanted = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory() && !FileNames.isOther(entry.getName()))
                    .toList();
            wanted.forEach(entry -> charge(1, entry.getSize()));
            for (ZipArchiveEntry entry : wanted) {
                String member = path + "/" + entry.getName().replace('\\', '/');
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes((int) Math.max(0, entry.getSize()));
                    CRC32 sum = new CRC32();
                    sum.update(bytes);
                    if (sum.getValue() == entry.getCrc()) {
                        add(member, bytes, depth);
                    } else {
                        problems.accept(member + ": is damaged; its checksum is wrong");
                    }
                } catch (IOException e) {
                    problems.accept(member + ": is damaged, encrypted or packed by an unknown method");
                }
            }
        }
    }

    private void tar(String path, byte[] archive, int depth) throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(new ByteArrayInputStream(archive), "UTF-8")) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isFile() && !entry.isSymbolicLink() && !FileNames.isOther(entry.getName())) {
                    charge(1, entry.getRealSize());
                    add(path + "/" + entry.getName(), tar.readNBytes((int) entry.getRealSize()), depth);
                }
            }
        }
    }

    private void add(String path, byte[] packed, int depth) {
        try {
            if (packed.length > Source.MAX_FILE_BYTES) {
                throw tooLarge();
            }
            byte[] bytes = gunzip(packed);
            charge(0, isGzip(packed) ? bytes.length : 0);
            if (isArchive(bytes)) {
                open(path, bytes, depth + 1);
            } else {
                members.add(new Member(isGzip(packed) ? FileNames.withoutGz(path) : path, bytes));
            }
        } catch (InvalidInputException e) {
            if (LIMIT.equals(e.field())) {
                throw e;
            }
            problems.accept(path + ": " + e.reason());
        }
    }

    private void charge(int files, long bytes) {
        entries += files;
        unpacked += Math.max(0, Math.min(bytes, MAX_UNPACKED_BYTES + 1));
        if (entries > MAX_MEMBERS || unpacked > MAX_UNPACKED_BYTES) {
            throw new InvalidInputException(
                    LIMIT,
                    "an archive may hold " + MAX_MEMBERS + " files and " + (MAX_UNPACKED_BYTES >> 20)
                            + " MiB unpacked, and this holds more; unpack it into a folder");
        }
    }

    private static InvalidInputException tooDeep() {
        return new InvalidInputException(LIMIT, "archives are nested more than " + MAX_NESTING + " deep");
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException(
                LIMIT, "a file unpacks to more than " + (Source.MAX_FILE_BYTES >> 20) + " MiB");
    }

    static boolean has(byte[] bytes, int at, String mark) {
        return bytes.length >= at + mark.length()
                && new String(bytes, at, mark.length(), StandardCharsets.ISO_8859_1).equals(mark);
    }
}
